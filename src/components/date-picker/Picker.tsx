'use client';
import { Popover } from '@base-ui/react/popover';
import {
  useMemo,
  useState,
  type ComponentType,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { merge } from '../../core/merge.js';
import type { ElementSlot } from '../../core/element.js';
import { slot, userSlot, type AnySlotStyling, type SlotOf } from '../../core/slot.js';
import { anchoredContent } from '../../shared/popup/anchored.js';
import { earlyFocus } from '../../shared/popup/early-focus.js';
import type { BodyProps, CalendarSlots, CalendarStyling, ViewProps } from '../calendar/family.js';
import {
  boxLook,
  defaultContent,
  useControl,
  OwnField,
  DateControl,
  dateFormat,
  type BoxProps,
  type DateFieldSlots,
  type AnyControlProps,
  type Format,
} from '../date-field/family.js';
import type { DateRange } from '../date-field/index.js';
import { popoverKit } from '../popover/family.js';
import type { PopoverContent, PopoverContentProps } from '../popover/index.js';
import type { Toggle } from '../toggle/index.js';
import { OpenContext } from './context.js';
import { DatePickerTrigger } from './DatePickerTrigger.js';
import { chooseLabel } from './label.js';
import { Presets, type DatePreset } from './Presets.js';
import styles from './date-picker.module.css';

export interface PickerSlots extends DateFieldSlots, CalendarSlots {
  /** The button that opens the calendar. */
  trigger: SlotOf<typeof DatePickerTrigger>;
  /** The popover. It takes `side`, `align`, `container` and the other props of `PopoverContent`. */
  popup: SlotOf<typeof PopoverContent>;
  /** Holds the buttons of `presets`. */
  presets: ElementSlot<'div'>;
  /** Each preset's button. */
  preset: SlotOf<typeof Toggle>;
}

export interface PickerProps<Value extends string | DateRange = string, Slots = PickerSlots>
  extends BoxProps<Slots>, ViewProps {
  /** Ready-made values, such as the last 7 days, as buttons beside the calendar. On a phone they are below it. */
  presets?: readonly DatePreset<Value>[] | null;
  /** Replaces the whole box with a field of your own, which reads `useDatePickerContext()`. */
  field?: ReactNode;
  /** Shown below the calendar, such as a button that calls `useDatePickerContext()`. */
  footer?: ReactNode;
  /** Whether the calendar is open, when you control it. */
  open?: boolean;
  /**
   * Whether the calendar is open at first.
   * @default false
   */
  defaultOpen?: boolean;
  /** Called when the calendar opens or closes. */
  onOpenChange?: (open: boolean) => void;
}

const Content = anchoredContent<PopoverContentProps>(popoverKit('date-picker'));

interface PopupProps {
  styling: AnySlotStyling;
  /** Whether it may be wider than other popovers. */
  wide: boolean;
  hidden?: boolean;
  children: ReactNode;
}

function Popup({ styling, wide, hidden, children }: PopupProps): ReactElement {
  const control = useControl('DatePicker');
  const { aria, rootRef, popupRef } = control;
  const returning = useMemo(
    () =>
      earlyFocus(
        () => rootRef.current?.querySelector<HTMLElement>('[data-slot="date-picker-trigger"]') ?? rootRef.current,
      ),
    [rootRef],
  );
  const own = {
    ref: popupRef,
    className: wide ? styles.wide : undefined,
    hidden: hidden || undefined,
    anchor: rootRef,
    align: 'start' as const,
    // With room neither below nor above, it slides over the field: a calendar is hard to use while it scrolls.
    sticky: true,
    collisionAvoidance: { fallbackAxisSide: 'none' as const },
    'aria-label': aria['aria-label'] ?? chooseLabel(control),
    'aria-labelledby': aria['aria-labelledby'],
    initialFocus: () => popupRef.current?.querySelector<HTMLElement>('[role="grid"] [tabindex="0"]') ?? true,
  };
  return <Content {...merge(own, { ref: returning }, userSlot(styling, 'popup'))}>{children}</Content>;
}

interface Props {
  family: string;
  Body: ComponentType<BodyProps>;
  range?: boolean;
  format?: Format;
  props: PickerProps<string | DateRange>;
  rootRef: Ref<HTMLDivElement>;
}

/** A date control with a calendar in a popover. */
export function Picker({ Body, format = dateFormat, props, ...control }: Props): ReactElement {
  const { open: openProp, defaultOpen = false, onOpenChange, ...afterOpen } = props;
  const { size, classNames, slotProps, children, field, footer, firstDayOfWeek, months, presets, ...rest } = afterOpen;
  const [ownOpen, setOwnOpen] = useState(defaultOpen);
  const open = openProp ?? ownOpen;
  const styling = { classNames, slotProps };

  function setOpen(next: boolean): void {
    if (next === open) return;
    setOwnOpen(next);
    onOpenChange?.(next);
  }

  function onKeyDownCapture(event: KeyboardEvent<HTMLElement>): void {
    if (open || !event.altKey || event.key !== 'ArrowDown' || 'readonly' in event.currentTarget.dataset) return;
    event.preventDefault();
    setOpen(true);
  }

  const root = merge(field ? undefined : boxLook(size), { onKeyDownCapture }, rest) as AnyControlProps;
  const oneLine = (
    <>
      {defaultContent(styling)}
      <DatePickerTrigger {...userSlot(styling, 'trigger')} />
    </>
  );
  const close = (): void => setOpen(false);
  const body = <Body styling={styling as CalendarStyling} {...{ firstDayOfWeek, months }} onPick={close} />;
  return (
    <DateControl {...root} {...control} format={format}>
      <OpenContext.Provider value={{ open, setOpen }}>
        <Popover.Root open={open} onOpenChange={setOpen}>
          {field ? <OwnField>{field}</OwnField> : (children ?? oneLine)}
          <Popup styling={styling} wide={Boolean(presets?.length) || (months ?? 1) > 1} hidden={root.hidden}>
            {presets?.length ? (
              <div {...slot('date-picker-layout', styles.layout)}>
                {body}
                <Presets {...{ presets, styling }} onPick={close} />
              </div>
            ) : (
              body
            )}
            {footer && <OwnField>{footer}</OwnField>}
          </Popup>
        </Popover.Root>
      </OpenContext.Provider>
    </DateControl>
  );
}
