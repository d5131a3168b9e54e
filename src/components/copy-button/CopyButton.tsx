'use client';
import { forwardRef, useEffect, useState, type MouseEvent, type ReactNode } from 'react';
import { announce } from '../../core/announce.js';
import { Element, type ElementSlot } from '../../core/element.js';
import type { ThemeMessages } from '../../core/messages.js';
import { merge } from '../../core/merge.js';
import { innerSlots, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { Button, type ButtonProps } from '../button/index.js';
import { CheckIcon, CopyIcon, ErrorIcon } from '../icons/index.js';
import { copy } from './clipboard.js';
import styles from './copy-button.module.css';

interface CopyButtonSlots {
  /** Holds the icon. */
  icon: ElementSlot<'span'>;
  /** Holds the children. It keeps its room, unseen, while the outcome shows. */
  label: ElementSlot<'span'>;
  /** The words that say whether it copied. */
  status: ElementSlot<'span'>;
}

export interface CopyButtonProps extends Omit<ButtonProps, 'value' | 'variant' | 'size'>, SlotStyling<CopyButtonSlots> {
  /** The text, or a function that gives it when the button is pressed. Empty text fails, and leaves the clipboard as it is. */
  value: string | null | undefined | (() => string | Promise<string>);
  /** The label. Without one the button is an icon, named by the `copy` message. */
  children?: ReactNode;
  /** The emphasis, as on `Button`. The default is `outline` with a label, and `ghost` without. */
  variant?: ButtonProps['variant'];
  /** The height, as on `Button`. The default is `md` with a label, and `icon-sm` without. */
  size?: ButtonProps['size'];
  /** Replaces the icon at rest. */
  icon?: ReactNode;
  /**
   * How long the outcome shows, in milliseconds.
   * @default 2000
   */
  timeout?: number;
  /** Called with the text once it is on the clipboard. */
  onCopied?: (text: string) => void;
  /** Called with the cause when the browser refuses, or `value` throws or is empty. */
  onCopyError?: (error: unknown) => void;
  /** Replaces the theme's strings for this one. */
  messages?: Pick<ThemeMessages, 'copy' | 'copied' | 'copyFailed'>;
}

/** Copies text, then shows and announces whether it could. Meanwhile it has `data-copied` or `data-failed`. */
export const CopyButton = forwardRef<HTMLElement, CopyButtonProps>(function CopyButton(
  { value, size, icon, timeout = 2000, onCopied, onCopyError, messages, classNames, slotProps, children, ...props },
  ref,
) {
  const text = merge(useTheme().messages, messages);
  const words = { copied: text.copied ?? 'Copied', failed: text.copyFailed ?? 'Could not copy' };
  const inner = innerSlots('copy-button', { classNames, slotProps });
  const [waiting, setWaiting] = useState(false);
  // An object, so that a second press starts the time again.
  const [outcome, setOutcome] = useState<{ status: keyof typeof words }>();
  const status = outcome?.status;

  useEffect(() => {
    if (!outcome) return undefined;
    const timer = setTimeout(() => setOutcome(undefined), timeout);
    return () => clearTimeout(timer);
  }, [outcome, timeout]);

  function onClick({ currentTarget: button }: MouseEvent): void {
    async function start(): Promise<string> {
      const given = typeof value === 'function' ? value() : value;
      if (given && typeof given === 'object') setWaiting(true);
      return copy(given, button);
    }
    function end(next: keyof typeof words): void {
      setWaiting(false);
      setOutcome({ status: next });
      announce(words[next], button);
    }
    start().then(
      (copied) => {
        end('copied');
        onCopied?.(copied);
      },
      (error: unknown) => {
        end('failed');
        onCopyError?.(error);
      },
    );
  }

  const hasLabel = !!children || children === 0;
  // A tick is plain enough alone. A failure is not, so an icon button widens to say it.
  const saysIt = status === 'failed' || (status && hasLabel);
  const restSize = size ?? (hasLabel ? 'md' : 'icon-sm');
  const graphic = status ? status === 'copied' ? <CheckIcon /> : <ErrorIcon /> : (icon ?? <CopyIcon />);
  const own = {
    'data-slot': 'copy-button-root',
    'data-copied': status === 'copied' ? '' : undefined,
    'data-failed': status === 'failed' ? '' : undefined,
    'aria-label': hasLabel ? undefined : (text.copy ?? 'Copy'),
    className: styles.root,
    variant: hasLabel ? 'outline' : 'ghost',
    size: saysIt ? restSize.replace(/^icon-?/, '') || 'md' : restSize,
    loading: waiting,
    onClick,
  } as ButtonProps;

  // The name stays as it is, or a screen reader would say the outcome twice.
  return (
    <Button {...merge(own, props)} ref={ref}>
      <Element tag="span" props={inner('icon', styles.icon, { children: graphic })} />
      {hasLabel && <Element tag="span" props={inner('label', styles.text, { children })} />}
      {saysIt && (
        <Element tag="span" props={inner('status', styles.text, { 'aria-hidden': true, children: words[status] })} />
      )}
    </Button>
  );
});
