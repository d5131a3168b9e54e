'use client';
import type { Dialog as Base } from '@base-ui/react/dialog';
import { useEffect, useRef, useState } from 'react';
import { mergeRefs } from '../../core/merge.js';
import { onNavigate, readParam, writeParam } from './url.js';

type Details = Base.Root.ChangeEventDetails;

/** What a handle's `open` reports. Using a handle would add its code to every app that has a Dialog. */
function openingDetails(): Details {
  const details: Details = {
    reason: 'imperative-action',
    event: new Event('base-ui'),
    trigger: undefined,
    isCanceled: false,
    isPropagationAllowed: true,
    cancel: () => void (details.isCanceled = true),
    allowPropagation() {},
    preventUnmountOnClose() {},
  };
  return details;
}

/**
 * Keeps a dialog and a search parameter in step. The owner hears of a change in the URL, and can
 * refuse it, as with any other. Returns the root's props, which are those given if there is no `name`.
 */
export function useParam(name: string | undefined, props: Base.Root.Props): Base.Root.Props {
  // A new object after each request, granted or not.
  const [own, setOwn] = useState<{ open?: boolean }>();
  const open = props.open ?? own?.open ?? Boolean(props.defaultOpen);
  const seen = useRef(false);
  const actions = useRef<Base.Root.Actions>(null);
  const request = useRef<(next: boolean) => void>(null);

  function onOpenChange(next: boolean, details: Details): void {
    props.onOpenChange?.(next, details);
    setOwn((last) => (details.isCanceled ? { ...last } : { open: next }));
  }

  useEffect(() => {
    request.current = (next) => {
      if (next === open) return;
      if (next) onOpenChange(true, openingDetails());
      else actions.current?.close();
    };
  });

  useEffect(() => {
    if (!name) return undefined;
    const follow = (): void => {
      if (seen.current !== (readParam(name) === 'true')) request.current?.((seen.current = !seen.current));
    };
    follow();
    setOwn((last) => ({ ...last }));
    return onNavigate(follow);
  }, [name]);

  // After the render, when the owner has had its say. Not the first, when it has yet to hear of a deep link.
  useEffect(() => {
    if (!name || !own) return;
    seen.current = open;
    if (open !== (readParam(name) === 'true')) writeParam(name, open ? 'true' : null);
  }, [name, open, own]);

  return name ? { ...props, open, onOpenChange, actionsRef: mergeRefs(actions, props.actionsRef) as never } : props;
}
