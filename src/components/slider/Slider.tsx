'use client';
import { Slider as Base } from '@base-ui/react/slider';
import { forwardRef, type ReactElement, type ReactNode, type RefAttributes } from 'react';
import { cx } from '../../core/merge.js';
import { slot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { delegateFocus } from '../../shared/control/delegate-focus.js';
import { useNumberProps } from '../../shared/control/number-props.js';
import { useResettable } from '../../shared/control/reset.js';
import { SliderContext } from './context.js';
import { SliderControl } from './parts.js';
import readout from '../../shared/control/readout.module.css';
import styles from './slider.module.css';

interface SliderSlots {
  /** The area that is pressed and dragged. */
  control: SlotOf<typeof Base.Control>;
  /** The rail. */
  track: SlotOf<typeof Base.Track>;
  /** The filled part of the track. */
  indicator: SlotOf<typeof Base.Indicator>;
  /** Each handle. */
  thumb: SlotOf<typeof Base.Thumb>;
}

type AnyValue = number | readonly number[];

export interface SliderProps<Value extends AnyValue = AnyValue>
  extends Omit<Base.Root.Props<Value>, 'value'>, SlotStyling<SliderSlots> {
  /** The value, when you control it: an array for a range. `null` shows `defaultValue`, or else `min`. */
  value?: Value | null;
  /** A name for each thumb. One thumb has the slider's; two have the messages `sliderMin` and `sliderMax`. */
  thumbLabels?: readonly string[];
  /** `SliderLabel`, `SliderValue` and a `SliderControl`, in place of the control alone. */
  children?: ReactNode;
}

const focusing = { ref: delegateFocus('input:enabled') };

/**
 * A number, or a range if its value is an array, in the format of `Theme`'s `locale`. `focus()` on
 * its ref focuses the first thumb.
 */
export const Slider = forwardRef<HTMLDivElement, SliderProps>(function Slider({ value: given, ...rest }, ref) {
  const {
    defaultValue,
    onValueChange: onChange,
    thumbLabels,
    classNames,
    slotProps,
    children,
    ...props
  } = useNumberProps(rest);
  const { messages } = useTheme();
  const { min = 0, max = 100 } = props;
  const start = defaultValue ?? min;
  const [held, onValueChange, resetRef] = useResettable(given === null ? start : given, start, onChange);
  // A range with an open end reaches that bound.
  const value =
    Array.isArray(held) && held.includes(null) ? held.map((end, index) => end ?? (index ? max : min)) : held;
  const values = [value].flat();
  const ends = [messages.sliderMin ?? 'Minimum', messages.sliderMax ?? 'Maximum'];
  const thumbs = values.map((_, index) => ({
    'aria-label': thumbLabels?.[index] ?? (values.length === 2 ? ends[index] : props['aria-label']),
    'aria-describedby': props['aria-describedby'],
  }));
  const own = { value, onValueChange, ref: resetRef };

  return (
    <SliderContext.Provider value={{ thumbs, classNames, slotProps }}>
      <Base.Root {...slot('slider-root', cx(readout.root, styles.root), focusing, own, props, { ref })}>
        {children ?? <SliderControl />}
      </Base.Root>
    </SliderContext.Provider>
  );
}) as <Value extends AnyValue>(props: SliderProps<Value> & RefAttributes<HTMLDivElement>) => ReactElement;
