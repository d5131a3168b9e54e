'use client';
import { Avatar as Base } from '@base-ui/react/avatar';
import { forwardRef, useContext } from 'react';
import { part } from '../../core/part.js';
import { innerSlots, slot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { AvatarSizeContext, type AvatarSize } from './size.js';
import styles from './avatar.module.css';

interface AvatarSlots {
  /** The picture, if there is `src`. */
  image: SlotOf<typeof Base.Image>;
  /** The initials, until the picture has loaded. */
  fallback: SlotOf<typeof Base.Fallback>;
}

export interface AvatarProps extends Base.Root.Props, SlotStyling<AvatarSlots> {
  /** Who it is. Screen readers say it, and its initials show when there is no picture. */
  name?: string | null;
  /** The picture's address. */
  src?: string | null;
  /**
   * The diameter, on the height scale of controls.
   * @default 'md'
   */
  size?: AvatarSize;
}

/** The first letters of the first and last words. */
function initials(name: string): string {
  const letters = name.normalize().match(/(?<=^|\s)[\p{L}\p{N}]\p{M}*/gu) ?? [];
  return letters
    .filter((_letter, index) => index === 0 || index === letters.length - 1)
    .join('')
    .toUpperCase();
}

/** A person's picture or initials. Children, such as `AvatarImage` and `AvatarFallback`, replace both. */
export const Avatar = forwardRef<HTMLSpanElement, AvatarProps>(function Avatar(
  { name, src, size, classNames, slotProps, children, ...props },
  ref,
) {
  const groupSize = useContext(AvatarSizeContext);
  const inner = innerSlots('avatar', { classNames, slotProps });
  const own = { 'data-size': size ?? groupSize, role: name ? 'img' : undefined, 'aria-label': name };
  return (
    <Base.Root {...slot('avatar-root', styles.root, own, props)} ref={ref}>
      {children ?? (
        <>
          <Base.Fallback {...inner('fallback')}>{initials(name ?? '')}</Base.Fallback>
          {src && <Base.Image {...inner('image', styles.image, { src })} />}
        </>
      )}
    </Base.Root>
  );
});

export type AvatarImageProps = Base.Image.Props;

/** The picture. It shows once it has loaded. */
export const AvatarImage = part(Base.Image, 'avatar-image', styles.image);

export type AvatarFallbackProps = Base.Fallback.Props;

/** What shows while there is no picture. */
export const AvatarFallback = part(Base.Fallback, 'avatar-fallback');
