'use client';
import { Children, forwardRef, isValidElement } from 'react';
import { Element, useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import type { AvatarProps } from './Avatar.js';
import { AvatarSizeContext, type AvatarSize } from './size.js';
import styles from './avatar.module.css';

interface AvatarGroupSlots {
  /** The count of avatars that are left out. */
  overflow: ElementSlot<'span'>;
}

export interface AvatarGroupProps extends ElementProps<'div'>, SlotStyling<AvatarGroupSlots> {
  /** How many avatars to show. The rest are counted, as in "+3". */
  max?: number;
  /**
   * The size of the avatars inside.
   * @default 'md'
   */
  size?: AvatarSize;
}

/** Overlapping avatars. Name the group with `aria-label`. */
export const AvatarGroup = forwardRef<HTMLDivElement, AvatarGroupProps>(function AvatarGroup(
  { max, size = 'md', classNames, slotProps, children, ...props },
  ref,
) {
  const { locale = 'en' } = useTheme();
  const inner = innerSlots('avatar', { classNames, slotProps });
  const all = Children.toArray(children).filter((one) => !(isValidElement<AvatarProps>(one) && one.props.hidden));
  const shown = all.slice(0, max ?? Infinity);
  const hidden = all.length - shown.length;
  const content = (
    <AvatarSizeContext.Provider value={size}>
      {shown}
      {hidden > 0 && (
        <Element
          tag="span"
          props={inner('overflow', styles.root, {
            'data-size': size,
            children: <span dir="ltr">{`+${hidden.toLocaleString(locale)}`}</span>,
          })}
        />
      )}
    </AvatarSizeContext.Provider>
  );
  return useElement('div', slot('avatar-group', styles.group, { role: 'group', children: content }, props, { ref }));
});
