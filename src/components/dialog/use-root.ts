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

type Details = Pick<Base.Root.ChangeEventDetails, 'cancel'> & { event: Event };

interface RootProps extends ParamProps, Pick<Base.Root.Props, 'open'> {
  handle?: object;
  onOpenChange?(open: boolean, details: Details): void;
}

function isInToast(event: Event): boolean {
  const target = ((event as FocusEvent).relatedTarget ?? event.target) as Partial<Element> | null;
  return Boolean(target?.closest?.('[data-slot="toast-viewport"]'));
}

/** The props for Base UI's root, for Dialog and each of its siblings. */
export function useRoot<Props extends RootProps>({ paramName, ...props }: Props): Omit<Props, 'paramName'> {
  const [handle, changed] = useParam(paramName, props as Base.Root.Props);
  return {
    ...props,
    handle,
    onOpenChange(open: boolean, details: Details) {
      // A toast lies outside the popup, but a press or Escape on one is meant for the toast alone.
      if (!open && isInToast(details.event)) return details.cancel();
      props.onOpenChange?.(open, details);
      if (paramName) changed();
    },
  };
}
