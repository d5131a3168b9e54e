'use client';
import { useMemo, useState, type RefCallback } from 'react';
import { parseColor, type Color } from 'react-stately/Color';
import { merge } from '../../core/merge.js';
import { useHydrated } from '../../core/use-hydrated.js';
import { useFormReset, useResettable } from '../../shared/control/reset.js';
import { follow, readColor, safePaint, toHex } from './color.js';
import type { ColorPickerProps } from './props.js';

export interface ColorModel {
  /** What the form gets. */
  value: string;
  /** The value as hex, once the browser has read it. */
  hex: string | null;
  /** What the text field shows. */
  text: string;
  unreadable: boolean;
  /** What the trigger shows. */
  paint: string;
  /** Where the thumbs stand, which says more than the value does. */
  color: Color;
  /** Takes a colour from a thumb. */
  move: (color: Color) => void;
  /** Takes a colour from a swatch or the screen. */
  pick: (color: Color) => void;
  type: (text: string) => void;
  /** Shows the value in place of the text that it was read from. */
  settle: () => void;
}

interface Draft {
  text: string;
  readable: boolean;
  /** The values that typing has given so far. One of them may come back late, and is then no change from outside. */
  sent: (string | null)[];
}

export function useColor(
  props: Pick<ColorPickerProps, 'value' | 'defaultValue' | 'onValueChange'>,
  withAlpha: boolean,
): [ColorModel, RefCallback<HTMLElement>] {
  const [held, change, valueRef] = useResettable(props.value, props.defaultValue ?? null, (next) =>
    props.onValueChange?.(next),
  );
  const value = String(held ?? '');
  const hydrated = useHydrated();
  const given = useMemo(() => (hydrated ? readColor(value) : null), [hydrated, value]);
  const hex = given && toHex(given, withAlpha);

  const [draft, setDraft] = useState<Draft | null>(null);
  const [last, setLast] = useState(() => parseColor('hsb(0, 100%, 100%)'));
  const [seen, setSeen] = useState<string | null>(null);
  const color = follow(last, given);
  if (hex !== seen) {
    setSeen(hex);
    setLast(color);
    if (!draft?.sent.includes(hex)) setDraft(null);
  }
  const resetRef = useFormReset(() => setDraft(null));

  function send(next: string | null): void {
    if (next !== (value || null)) change(next, { isCanceled: false });
  }
  function move(next: Color): void {
    setDraft(null);
    setLast(next);
    send(toHex(next, withAlpha));
  }

  const unreadable = draft ? !draft.readable : hydrated && value !== '' && !given;
  const model: ColorModel = {
    value: unreadable ? '' : value,
    hex,
    text: draft?.text ?? value,
    unreadable,
    paint: hydrated ? (hex ?? 'transparent') : safePaint(value),
    color,
    move,
    pick: (next) => move(follow(color, next)),
    type(text) {
      const read = readColor(text);
      const next = read && toHex(read, withAlpha);
      setDraft({ text, readable: Boolean(read) || !text.trim(), sent: [...(draft?.sent ?? []), next] });
      send(next);
    },
    settle: () => setDraft((current) => (current?.readable ? null : current)),
  };
  return [model, merge({ ref: valueRef }, { ref: resetRef }).ref];
}
