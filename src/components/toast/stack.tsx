'use client';
import { Toast as Base } from '@base-ui/react/toast';
import { createContext, forwardRef, useContext, useMemo } from 'react';
import { cx } from '../../core/merge.js';
import { slot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { usePortal, type PortalProps } from '../../shared/popup/portal.js';
import { readable } from '../../shared/text/readable.js';
import popupStyles from '../../shared/popup/popup.module.css';
import styles from './toast.module.css';

export type ToastPosition = `${'top' | 'bottom'}-${'start' | 'center' | 'end' | 'left' | 'right'}`;

export interface ToastViewportSlots {
  /** The element that holds the toasts in their container. */
  portal: SlotOf<typeof Base.Portal>;
}

export interface ToastViewportProps extends Base.Viewport.Props, PortalProps, SlotStyling<ToastViewportSlots> {
  /**
   * Where the stack stands. `start` and `end` follow the direction of the text; `left` and `right` do not.
   * @default 'bottom-end'
   */
  position?: ToastPosition;
}

/** The way to the window's nearest edge. */
const OutwardContext = createContext<'up' | 'down'>('down');

/** The region that holds the toasts, with its portal. `aria-label` defaults to the theme's `notifications` message. */
export const ToastViewport = forwardRef<HTMLDivElement, ToastViewportProps>(function ToastViewport(
  { position = 'bottom-end', container, classNames, slotProps, ...props },
  ref,
) {
  const { notifications = 'Notifications' } = useTheme().messages;
  const { keepMounted: _keepMounted, ...portal } = usePortal('toast', { container, classNames, slotProps }, true);
  const own = { 'aria-label': notifications, 'data-position': position };
  return (
    <Base.Portal {...portal}>
      <OutwardContext.Provider value={position.startsWith('top') ? 'up' : 'down'}>
        <Base.Viewport {...slot('toast-viewport', styles.viewport, own, props)} ref={ref} />
      </OutwardContext.Provider>
    </Base.Portal>
  );
});

export type ToastProps = Base.Root.Props;

/** One toast. In the stack, a swipe to either side or towards the window's edge dismisses it. */
export const Toast = forwardRef<HTMLDivElement, ToastProps>(function Toast(props, ref) {
  const own: Partial<ToastProps> = {
    swipeDirection: [useContext(OutwardContext), 'left', 'right'],
    // Escape closes the toast, and would close a native dialog around it too.
    onKeyDown: (event) => event.key === 'Escape' && event.preventDefault(),
  };
  const look = props.toast.positionerProps?.anchor ? popupStyles.grow : styles.stacked;
  const { unknownError = 'Something went wrong' } = useTheme().messages;
  const toast = useMemo(() => {
    const [title, description] = [props.toast.title, props.toast.description].map(readable);
    const isMute = props.toast.type === 'error' && !title && title !== 0 && !description;
    return { ...props.toast, title: isMute ? unknownError : title, description };
  }, [props.toast, unknownError]);
  const className = cx(popupStyles.surface, styles.root, look);
  return <Base.Root {...slot('toast-root', className, own, props)} toast={toast} ref={ref} />;
});
