'use client';
import { Field } from '@base-ui/react/field';
import type { BaseUIEvent } from '@base-ui/react/types';
import { forwardRef, type MouseEvent, type ReactNode } from 'react';
import { Element, type ElementSlot } from '../../core/element.js';
import { icon } from '../../core/icon.js';
import { cx } from '../../core/merge.js';
import { innerSlots, marker, slot, type SlotStyling } from '../../core/slot.js';
import { soleText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { controlButtonLook } from '../../shared/control/input-look.js';
import { useResettable } from '../../shared/control/reset.js';
import { RadioGroup, type RadioGroupProps } from '../radio-group/index.js';
import { BareRadio } from '../radio/family.js';
import styles from './rating.module.css';

interface RatingSlots {
  /** Each star. Its name comes from the theme's `rating` message. */
  item: ElementSlot<'button'>;
}

export interface RatingProps
  extends
    Omit<
      RadioGroupProps<number | null>,
      'orientation' | 'children' | 'value' | 'defaultValue' | 'onValueChange' | 'readOnly'
    >,
    SlotStyling<RatingSlots> {
  /** The number of stars, when you control it. `null` is none. */
  value?: number | null;
  /** The number of stars at first, and after a form's reset. */
  defaultValue?: number | null;
  /** Called with the number of stars, or `null` when it is cleared. */
  onValueChange?: (value: number | null) => void;
  /**
   * How many stars there are.
   * @default 5
   */
  max?: number;
  /**
   * The size of a star.
   * @default 'md'
   */
  size?: 'sm' | 'md' | 'lg';
  /** A mark to replace the star. An SVG is filled when it is on. */
  icon?: ReactNode;
  /**
   * Whether pressing the chosen star again clears the rating.
   * @default false
   */
  clearable?: boolean;
  /**
   * Makes it one picture with no tab stop, which can show a fraction such as 4.3. A form still submits it.
   * @default false
   */
  readOnly?: boolean;
}

const StarIcon = icon('star', 'm12 2.8 2.8 5.9 6.5.9-4.7 4.5 1.1 6.4-5.7-3.1-5.7 3.1 1.1-6.4-4.7-4.5 6.5-.9z');

const chosen = { isCanceled: false };

/** Stars from which a score is chosen, or that show one. It is a radio group, and submits as one. */
export const Rating = forwardRef<HTMLDivElement, RatingProps>(function Rating(
  {
    value: given,
    defaultValue,
    onValueChange,
    max = 5,
    size,
    icon: mark = <StarIcon strokeWidth={1.5} />,
    clearable,
    readOnly,
    classNames,
    slotProps,
    ...props
  },
  ref,
) {
  const { rating = (stars: number, of: number) => `${stars} of ${of} stars` } = useTheme().messages;
  const [value, change, resetRef] = useResettable(given, defaultValue ?? null, (next) => onValueChange?.(next));
  const inner = innerSlots('rating', { classNames, slotProps });
  // A database may give an average as text.
  const score = Math.min(Math.max(Number(value) || 0, 0), max);

  function clear(event: BaseUIEvent<MouseEvent>): void {
    event.preventBaseUIHandler();
    change(null, chosen);
  }

  const stars = Array.from({ length: max }, (_none, index) => {
    const share = Math.round(Math.min(Math.max(score - index, 0), 1) * 100);
    const layer = (className?: string): ReactNode => (
      <span className={cx(marker, styles.layer, className)} aria-hidden>
        {soleText(mark)}
      </span>
    );
    const star = {
      style: { '--_share': `${share}%` },
      children: (
        <>
          {layer()}
          {layer(styles.full)}
        </>
      ),
    };
    if (readOnly) return <Element key={index} tag="span" props={inner('item', styles.item, star)} />;
    const onClick = clearable && value === index + 1 ? clear : undefined;
    const radio: object = inner('item', styles.item, controlButtonLook, star, {
      'aria-label': rating(index + 1, max),
      onClick,
    });
    return <BareRadio key={index} {...radio} value={index + 1} />;
  });

  const own = { ref: resetRef, 'data-size': size ?? 'md' };
  if (!readOnly) {
    const group = { value, onValueChange: change, orientation: 'horizontal' as const };
    return <RadioGroup {...slot('rating-root', styles.root, own, group, props, { ref })}>{stars}</RadioGroup>;
  }

  const { name, form, disabled, required: _required, inputRef, 'aria-label': label, ...rest } = props;
  const said = [label, rating(Math.round(score * 100) / 100, max)].filter(Boolean).join(', ');
  const picture = { role: 'img', 'aria-label': said, children: stars };
  return (
    <>
      <Element tag="div" props={slot('rating-root', styles.root, own, rest, picture, { ref })} />
      <Field.Control type="hidden" ref={inputRef} value={value || ''} {...{ name, form, disabled }} />
    </>
  );
});
