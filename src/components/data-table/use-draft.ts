'use client';
import { useEffect, useRef, useState } from 'react';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import type { AnyTable } from './instance.js';
import { same, useStable } from './use-stable.js';

/** How long typing must pause before rows are filtered: no time, unless they are many or a server's. */
export const delayOf = ({ options }: Pick<AnyTable, 'options'>): number =>
  options.manualFiltering || options.data.length > 2000 ? 250 : 0;

/** A value that is typed. It shows at once, and survives the late echo of an earlier one, such as a router gives. */
export function useDraft<Value>(given: Value, commit: (value: Value) => void, delay: number) {
  const value = useStable(given);
  const [draft, setDraft] = useState(value);
  const sent = useRef<Value[]>([]);
  const waiting = useRef<{ timer: ReturnType<typeof setTimeout>; send: () => void }>(undefined);

  useClientLayoutEffect(() => {
    const echoed = sent.current.findIndex((one) => same(one, value));
    sent.current = echoed < 0 ? [] : sent.current.slice(echoed + 1);
    if (echoed >= 0) return;
    clearTimeout(waiting.current?.timer);
    waiting.current = undefined;
    setDraft(value);
  }, [value]);
  useEffect(() => () => clearTimeout(waiting.current?.timer), []);

  function type(next: Value): void {
    const send = (): void => {
      clearTimeout(waiting.current?.timer);
      waiting.current = undefined;
      // What changes nothing has no echo.
      if (!same(next, sent.current.at(-1) ?? value)) sent.current.push(next);
      commit(next);
    };
    setDraft(next);
    clearTimeout(waiting.current?.timer);
    if (delay) waiting.current = { timer: setTimeout(send, delay), send };
    else send();
  }
  return [draft, type, (): void => waiting.current?.send()] as const;
}
