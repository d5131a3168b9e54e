'use client';
import { Popover as Base } from '@base-ui/react/popover';
import { forwardRef, type ReactNode } from 'react';
import { Element, type ElementSlot } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { triggerSlot } from '../../core/part.js';
import { innerSlots, type SlotOf } from '../../core/slot.js';
import { warn } from '../../core/warn.js';
import { anchoredContent, type AnchoredProps, type BackdropProps } from '../../shared/popup/anchored.js';
import { splitPopupProps } from '../../shared/popup/own-popup.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { InfoIcon } from '../icons/index.js';
import { popoverKit, type PopoverSlots } from '../popover/family.js';
import { useAnnouncement } from './use-announcement.js';
import hiddenStyles from '../../shared/text/visually-hidden.module.css';
import styles from './toggletip.module.css';

interface ToggletipSlots extends PopoverSlots {
  /** The visible bubble. */
  popup: SlotOf<typeof Base.Popup>;
  /** The unseen live region that announces the bubble's text. */
  status: ElementSlot<'span'>;
}

export interface ToggletipProps
  extends
    Omit<Base.Trigger.Props, 'handle' | 'payload' | 'openOnHover' | 'delay' | 'closeDelay'>,
    Pick<Base.Root.Props, 'open' | 'defaultOpen' | 'onOpenChange'>,
    AnchoredProps<ToggletipSlots>,
    BackdropProps {
  /** The name of the button. Say what the help is about, such as "About fees". */
  label: string;
  /** The help: a sentence or two, which may hold a link. */
  children?: ReactNode;
  /**
   * What the button shows.
   * @default <InfoIcon />
   */
  icon?: ReactNode;
}

const Content = anchoredContent<Base.Popup.Props>({
  ...popoverKit('toggletip', styles.popup),
  placement: { side: 'top' },
  withArrow: true,
});

/** An info button whose help opens by click, tap or key, and is announced while focus stays on the button. */
export const Toggletip = forwardRef<HTMLButtonElement, ToggletipProps>(function Toggletip(
  { label, icon = <InfoIcon />, children, open, defaultOpen, onOpenChange, ...props },
  ref,
) {
  if (process.env.NODE_ENV !== 'production' && !label) {
    warn('Toggletip has no label, so its button has no name. Add one, such as label="About fees".');
  }
  const [popupProps, rest] = splitPopupProps(props);
  const [announcement, popupRef] = useAnnouncement();
  const inner = innerSlots('toggletip', props);
  // Focus does not move, so neither part speaks of a dialog.
  const button = merge({ 'aria-label': label, 'aria-haspopup': false, children: icon }, rest);
  const note = { role: 'note', 'aria-label': label, initialFocus: false, ref: popupRef };

  return (
    <Base.Root open={open} defaultOpen={defaultOpen} onOpenChange={onOpenChange}>
      <Base.Trigger
        {...triggerSlot('toggletip-trigger', styles.trigger, button, buttonLook('ghost', 'icon-sm'))}
        ref={ref}
      />
      <Element tag="span" props={inner('status', hiddenStyles.root, { role: 'status', children: announcement })} />
      <Content {...merge(note, popupProps)}>{children}</Content>
    </Base.Root>
  );
});
