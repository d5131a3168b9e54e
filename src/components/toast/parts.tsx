'use client';
import { Toast as Base, type ToastManager as BaseManager, type ToastObject as BaseObject } from '@base-ui/react/toast';
import { forwardRef } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { part } from '../../core/part.js';
import { slot } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { arrowLook } from '../../shared/popup/anchored.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { CloseLineIcon, ErrorIcon, InfoIcon, SuccessIcon, WarningIcon } from '../icons/index.js';
import { Spinner } from '../spinner/index.js';
import anchoredStyles from '../../shared/popup/anchored.module.css';
import styles from './toast.module.css';

/** What `createToastManager` returns. */
export type ToastManager<Data extends object = object> = BaseManager<Data>;

/** One toast, as `useToastManager` lists it. */
export type ToastObject<Data extends object = object> = BaseObject<Data>;

export type ToastProviderProps = Base.Provider.Props;

/** Holds a list of toasts that you render yourself, from the parts. `Toaster` has its own. */
export const ToastProvider = Base.Provider;

/** Makes a manager that adds toasts from outside React to the `ToastProvider` or `Toaster` that is given it. */
export const createToastManager = Base.createToastManager;

/** The toasts of the nearest `ToastProvider`, and the functions that change them. */
export const useToastManager = Base.useToastManager;

export type ToastContentProps = Base.Content.Props;

/** Lays out a toast's icon, text and buttons, and hides them while it is behind another. */
export const ToastContent = part(Base.Content, 'toast-content', styles.content);

export interface ToastIconProps extends ElementProps<'span', { type?: string }> {
  /** The toast's `type`. `success`, `error`, `warning`, `info` and `loading` each have an icon. */
  type?: string;
}

const icons = { success: SuccessIcon, error: ErrorIcon, warning: WarningIcon, info: InfoIcon, loading: Spinner };

/** The icon before the title. Children replace it; with neither them nor a known `type`, nothing is rendered. */
export const ToastIcon = forwardRef<HTMLSpanElement, ToastIconProps>(function ToastIcon({ type, ...props }, ref) {
  const Icon = icons[type as keyof typeof icons] as typeof Spinner | undefined;
  const all = slot('toast-icon', styles.icon, { 'aria-hidden': true, children: Icon && <Icon /> }, props, { ref });
  const icon = useElement('span', all, { type });
  return all.children ? icon : null;
});

export type ToastTitleProps = Base.Title.Props;

/** The toast's `title`, unless it is given children. */
export const ToastTitle = part(Base.Title, 'toast-title', styles.title);

export type ToastDescriptionProps = Base.Description.Props;

/** The toast's `description`, unless it is given children. */
export const ToastDescription = part(Base.Description, 'toast-description', styles.description);

export type ToastActionProps = Base.Action.Props;

/** The button that the toast's `actionProps` describe. Without a label it renders nothing. */
export const ToastAction = part(Base.Action, 'toast-action', styles.action, buttonLook('outline', 'xs'));

export type ToastCloseProps = Base.Close.Props;

/** A cross that closes the toast. Children replace the icon, and `aria-label` its name. */
export const ToastClose = forwardRef<HTMLButtonElement, ToastCloseProps>(function ToastClose(props, ref) {
  const { close = 'Close' } = useTheme().messages;
  // Base UI hides it until the stack is hovered or focused, which a screen reader on a phone never does.
  const own = { 'aria-label': close, 'aria-hidden': false, children: <CloseLineIcon /> };
  return <Base.Close {...slot('toast-close', styles.close, buttonLook('ghost', 'icon-sm'), own, props)} ref={ref} />;
});

export type ToastPositionerProps = Base.Positioner.Props;

/** Places a `Toast` beside the anchor in its `positionerProps`. */
export const ToastPositioner = forwardRef<HTMLDivElement, ToastPositionerProps>(function ToastPositioner(props, ref) {
  const own = { sideOffset: 10, collisionPadding: 8, arrowPadding: 8, positionMethod: 'fixed' as const };
  const className = cx(anchoredStyles.positioner, styles.positioner);
  return (
    <Base.Positioner {...slot('toast-positioner', className, own, props.toast.positionerProps, props)} ref={ref} />
  );
});

export type ToastArrowProps = Base.Arrow.Props;

/** Points from an anchored toast to its anchor. */
export const ToastArrow = part(Base.Arrow, 'toast-arrow', undefined, arrowLook);
