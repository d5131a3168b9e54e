'use client';
import type { Dialog as Base } from '@base-ui/react/dialog';
import { useParam } from './use-param.js';

export interface ParamProps {
  /**
   * Keeps the open state in the URL: `"settings"` is open while it has `?settings=true`. A link
   * then opens it and Back closes it, through `onOpenChange` like any other change.
   */
  paramName?: string;
}

function isInToast(event: Event): boolean {
  const target = ((event as FocusEvent).relatedTarget ?? event.target) as Partial<Element> | null;
  return Boolean(target?.closest?.('[data-slot="toast-viewport"]'));
}

/** The props for Base UI's root, for Dialog and each of its siblings. */
export function useRoot<Props extends ParamProps>({ paramName, ...props }: Props): Omit<Props, 'paramName'> {
  const own = useParam(paramName, {
    ...(props as Base.Root.Props),
    onOpenChange(open, details) {
      // A toast lies outside the popup, but a press or Escape on one is meant for the toast alone.
      if (!open && isInToast(details.event)) details.cancel();
      else (props as Base.Root.Props).onOpenChange?.(open, details);
    },
  });
  return own as never;
}
