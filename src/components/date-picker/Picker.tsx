'use client';
import { Popover } from '@base-ui/react/popover';
import { useState, type ComponentType, type KeyboardEvent, type ReactElement, type ReactNode, type Ref } from 'react';
import { merge } from '../../core/merge.js';
import { userSlot, type AnySlotStyling, type SlotOf } from '../../core/slot.js';
import { anchoredContent } from '../../shared/popup/anchored.js';
import type { BodyProps, CalendarSlots, CalendarStyling, WeekProps } from '../calendar/family.js';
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
} from '../date-field/family.js';
import { popoverKit } from '../popover/family.js';
import type { PopoverContent, PopoverContentProps } from '../popover/index.js';
import { OpenContext } from './context.js';
import { DatePickerTrigger } from './DatePickerTrigger.js';

interface PickerSlots extends DateFieldSlots, CalendarSlots {
  /** The button that opens the calendar. */
  trigger: SlotOf<typeof DatePickerTrigger>;
  /** The popover. It takes `side`, `align`, `container` and the other props of `PopoverContent`. */
  popup: SlotOf<typeof PopoverContent>;
}

export interface PickerProps extends BoxProps<PickerSlots>, WeekProps {
  /** Replaces the whole box with a field of your own, which reads `useDatePickerContext()`. */
  field?: ReactNode;
  /** Shown below the calendar, such as shortcuts that call `useDatePickerContext()`. */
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
  hidden?: boolean;
  children: ReactNode;
}

function Popup({ styling, hidden, children }: PopupProps): ReactElement {
  const { aria, messages, rootRef, popupRef } = useControl('DatePicker');
  const own = {
    ref: popupRef,
    hidden: hidden || undefined,
    anchor: rootRef,
    align: 'start' as const,
    // With room neither below nor above, it slides over the field: a calendar is hard to use while it scrolls.
    sticky: true,
    collisionAvoidance: { fallbackAxisSide: 'none' as const },
    'aria-label': aria['aria-label'] ?? messages.chooseDate ?? 'Choose date',
    'aria-labelledby': aria['aria-labelledby'],
    initialFocus: () => popupRef.current?.querySelector<HTMLElement>('[role="grid"] [tabindex="0"]') ?? true,
  };
  return <Content {...merge(own, userSlot(styling, 'popup'))}>{children}</Content>;
}

interface Props {
  family: string;
  Body: ComponentType<BodyProps>;
  range?: boolean;
  props: PickerProps;
  rootRef: Ref<HTMLDivElement>;
}

/** A date control with a calendar in a popover. */
export function Picker({ Body, props, ...control }: Props): ReactElement {
  const { open: openProp, defaultOpen = false, onOpenChange, ...afterOpen } = props;
  const { size, classNames, slotProps, children, field, footer, firstDayOfWeek, ...rest } = afterOpen;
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
  return (
    <DateControl {...root} {...control} format={dateFormat}>
      <OpenContext.Provider value={{ open, setOpen }}>
        <Popover.Root open={open} onOpenChange={setOpen}>
          {field ? <OwnField>{field}</OwnField> : (children ?? oneLine)}
          <Popup styling={styling} hidden={root.hidden}>
            <Body styling={styling as CalendarStyling} firstDayOfWeek={firstDayOfWeek} onPick={() => setOpen(false)} />
            {footer && <OwnField>{footer}</OwnField>}
          </Popup>
        </Popover.Root>
      </OpenContext.Provider>
    </DateControl>
  );
}
