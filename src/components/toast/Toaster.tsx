'use client';
import type { ToastObject } from '@base-ui/react/toast';
import { forwardRef, useEffect, type ReactElement, type ReactNode } from 'react';
import { merge } from '../../core/merge.js';
import { userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { anchored, stacked, type Outlet } from './outlet.js';
import {
  ToastAction,
  ToastArrow,
  ToastClose,
  ToastContent,
  ToastDescription,
  ToastIcon,
  ToastPositioner,
  ToastProvider,
  ToastTitle,
  useToastManager,
  type ToastProviderProps,
} from './parts.js';
import { Toast, ToastViewport, type ToastViewportProps, type ToastViewportSlots } from './stack.js';

interface ToasterSlots extends ToastViewportSlots {
  /** Each toast. */
  root: SlotOf<typeof Toast>;
  /** Lays out what is in a toast. */
  content: SlotOf<typeof ToastContent>;
  /** The icon of the toast's type. */
  icon: SlotOf<typeof ToastIcon>;
  /** The title. */
  title: SlotOf<typeof ToastTitle>;
  /** The text under the title. */
  description: SlotOf<typeof ToastDescription>;
  /** The action's button. */
  action: SlotOf<typeof ToastAction>;
  /** The cross. */
  close: SlotOf<typeof ToastClose>;
  /** Places an anchored toast. */
  positioner: SlotOf<typeof ToastPositioner>;
  /** Points at an anchored toast's anchor. */
  arrow: SlotOf<typeof ToastArrow>;
}

type Styling = SlotStyling<ToasterSlots>;

export interface ToasterProps
  extends Omit<ToastViewportProps, 'children' | keyof Styling>, Pick<ToastProviderProps, 'limit' | 'timeout'>, Styling {
  /** A manager from `createToastManager()`. The toaster then shows its toasts, and not those of `toast()`. */
  toastManager?: ToastProviderProps['toastManager'];
}

type Item = ToastObject<{ icon?: ReactNode }>;

function ToastItem({ toast, styling }: { toast: Item; styling: Styling }): ReactElement {
  const user = (name: keyof ToasterSlots): object => userSlot(styling, name);
  const isAnchored = Boolean(toast.positionerProps?.anchor);
  const root = (
    <Toast {...user('root')} toast={toast}>
      {isAnchored && <ToastArrow {...user('arrow')} />}
      <ToastContent {...user('content')}>
        <ToastIcon {...merge(user('icon'), { type: toast.type, children: toast.data?.icon })} />
        <ToastTitle {...user('title')} />
        <ToastDescription {...user('description')} />
        <ToastAction {...user('action')} />
        {(!isAnchored || toast.timeout === 0) && <ToastClose {...user('close')} />}
      </ToastContent>
    </Toast>
  );
  return isAnchored ? (
    <ToastPositioner {...user('positioner')} toast={toast}>
      {root}
    </ToastPositioner>
  ) : (
    root
  );
}

function ToastList({ outlet, styling }: { outlet?: Outlet; styling: Styling }): ReactElement {
  const { toasts, add, close, update } = useToastManager();
  useEffect(() => outlet?.connect({ add, close, update }), [outlet, add, close, update]);
  return (
    <>
      {toasts.map((toast) => (
        <ToastItem key={toast.id} toast={toast} styling={styling} />
      ))}
    </>
  );
}

/** Shows the toasts of `toast()`, in the `Theme` around it. Render it once. Its other props go to the stack's viewport. */
export const Toaster = forwardRef<HTMLDivElement, ToasterProps>(function Toaster(
  { limit, timeout, toastManager, ...props },
  ref,
) {
  const { container, classNames, slotProps, className, style, hidden } = props;
  return (
    <>
      <ToastProvider limit={limit} timeout={timeout} toastManager={toastManager}>
        <ToastViewport {...props} ref={ref}>
          <ToastList outlet={toastManager ? undefined : stacked} styling={props} />
        </ToastViewport>
      </ToastProvider>
      {!toastManager && (
        <ToastProvider limit={Infinity} timeout={timeout}>
          {/* Not a second landmark. It has the classes and styles for the sake of their variables. */}
          <ToastViewport
            role="group"
            aria-label={props['aria-label']}
            {...{ container, className, style, hidden }}
            classNames={{ portal: classNames?.portal }}
            slotProps={{ portal: { ...slotProps?.portal, ref: undefined, id: undefined } }}
          >
            <ToastList outlet={anchored} styling={props} />
          </ToastViewport>
        </ToastProvider>
      )}
    </>
  );
});
