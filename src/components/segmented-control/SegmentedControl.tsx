'use client';
import type { Radio } from '@base-ui/react/radio';
import { forwardRef, type ReactElement, type ReactNode, type RefAttributes } from 'react';
import { Element, type ElementSlot } from '../../core/element.js';
import { innerSlots, slot, userSlot, type SlotStyling } from '../../core/slot.js';
import { soleText, wrapText } from '../../core/text.js';
import { controlButtonLook, controlLook, type ControlLookProps } from '../../shared/control/input-look.js';
import { isOption, type SelectOption } from '../../shared/list/options.js';
import { RadioGroup, type RadioGroupProps } from '../radio-group/index.js';
import { BareRadio } from '../radio/family.js';
import styles from './segmented-control.module.css';

export type SegmentedControlItemProps<Value = unknown> = Radio.Root.Props<Value>;

/** One segment. With only an icon, it needs an `aria-label`. */
export const SegmentedControlItem = forwardRef<HTMLElement, SegmentedControlItemProps>(function SegmentedControlItem(
  { children, ...props },
  ref,
) {
  return (
    <BareRadio
      {...slot('segmented-control-item', styles.item, controlButtonLook, props, { ref, children: soleText(children) })}
    />
  );
}) as <Value>(props: SegmentedControlItemProps<Value> & RefAttributes<HTMLElement>) => ReactElement;

interface SegmentedControlSlots {
  /** Each segment that is made from `items`. */
  item: Partial<Omit<SegmentedControlItemProps, 'value' | 'children'>>;
  /** Moves to the chosen segment. Without CSS anchor positioning, that segment takes its look instead. */
  indicator: ElementSlot<'span'>;
}

export interface SegmentedControlProps<Value = unknown>
  extends Omit<RadioGroupProps<Value>, 'orientation'>, ControlLookProps, SlotStyling<SegmentedControlSlots> {
  /** The segments: strings, numbers, or options with a `value` and a `label`. */
  items?: readonly (string | number | SelectOption)[] | null;
  /**
   * Whether the segments stand in a row, which wraps, or in a column.
   * @default 'horizontal'
   */
  orientation?: RadioGroupProps['orientation'];
  /** `SegmentedControlItem` parts, after those made from `items`. */
  children?: ReactNode;
}

/** A few options side by side, of which one is chosen. It is a radio group, and submits as one. */
export const SegmentedControl = forwardRef<HTMLDivElement, SegmentedControlProps>(function SegmentedControl(
  { items, size, orientation = 'horizontal', classNames, slotProps, children, ...props },
  ref,
) {
  const styling = { classNames, slotProps };
  const inner = innerSlots('segmented-control', styling);

  return (
    <RadioGroup
      {...slot('segmented-control-root', styles.root, controlLook(size ?? undefined), { orientation }, props, { ref })}
    >
      {items?.map((item, index) => {
        if (item == null) return null;
        const { value, label, disabled }: SelectOption = isOption(item) ? item : { value: item, label: item };
        return (
          <SegmentedControlItem key={index} value={value} disabled={disabled} {...userSlot(styling, 'item')}>
            {label ?? String(value)}
          </SegmentedControlItem>
        );
      })}
      {wrapText(children)}
      <Element tag="span" props={inner('indicator', styles.indicator)} />
    </RadioGroup>
  );
}) as <Value>(props: SegmentedControlProps<Value> & RefAttributes<HTMLDivElement>) => ReactElement;
