import { forwardRef, type ReactNode } from 'react';
import { element, Element, useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import { ErrorIcon, InfoIcon, SuccessIcon, WarningIcon } from '../icons/index.js';
import tones from '../../shared/text/tone.module.css';
import inks from '../../shared/text/ink.module.css';
import styles from './alert.module.css';

interface AlertVariants {
  /**
   * The meaning. Screen readers interrupt for `warning` and `destructive`.
   * @default 'default'
   */
  variant?: 'default' | 'info' | 'success' | 'warning' | 'destructive';
}

interface AlertSlots {
  /** Holds the icon. */
  icon: ElementSlot<'span'>;
  /** Holds the children. */
  content: ElementSlot<'div'>;
}

export interface AlertProps extends ElementProps<'div', AlertVariants>, AlertVariants, SlotStyling<AlertSlots> {
  /** Replaces the variant's icon. `false` leaves it out. */
  icon?: ReactNode;
}

const icons = { default: InfoIcon, info: InfoIcon, success: SuccessIcon, warning: WarningIcon, destructive: ErrorIcon };

/** A message that stays in the page. For one that passes, use a toast. */
export const Alert = forwardRef<HTMLDivElement, AlertProps>(function Alert(
  { variant = 'default', icon, classNames, slotProps, children, ...props },
  ref,
) {
  const inner = innerSlots('alert', { classNames, slotProps });
  const Icon = icons[variant] ?? InfoIcon;
  const graphic = icon === undefined || icon === true ? <Icon /> : icon;
  const own = {
    role: variant === 'warning' || variant === 'destructive' ? 'alert' : 'status',
    children: (
      <>
        {graphic && <Element tag="span" props={inner('icon', styles.icon, { children: graphic })} />}
        <Element tag="div" props={inner('content', styles.content, { children })} />
      </>
    ),
  };
  return useElement('div', slot('alert-root', cx(tones.tone, inks.ink, styles.root), own, props, { ref }), { variant });
});

export type AlertTitleProps = ElementProps<'div'>;

/** The message in a few words. */
export const AlertTitle = element('div', 'alert-title', styles.title);

export type AlertDescriptionProps = ElementProps<'div'>;

/** The details. */
export const AlertDescription = element('div', 'alert-description');

export type AlertActionsProps = ElementProps<'div'>;

/** A row of buttons under the message. */
export const AlertActions = element('div', 'alert-actions', styles.actions);
