'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { forwardRef, useContext, type ReactElement, type ReactNode } from 'react';
import { cx } from '../../core/merge.js';
import { innerSlots, slot, userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { ChevronDownIcon, CloseLineIcon } from '../icons/index.js';
import {
  controlButtonLook,
  controlLook,
  innerInputLook,
  type ControlLookProps,
} from '../../shared/control/input-look.js';
import { chosenOf, createKeys } from '../../shared/list/options.js';
import { ComboboxChip } from './ComboboxChip.js';
import { DataContext, FamilyContext, PlaceContext } from './context.js';
import { useFollowInput } from './use-follow-input.js';
import styles from './combobox.module.css';

interface ComboboxInputSlots {
  /** The `<input>`. */
  input: SlotOf<typeof Base.Input>;
  /** Holds the chips and the input, given `multiple`. Its name defaults to the theme's `selected` message. */
  chips: SlotOf<typeof Base.Chips>;
  /** Each default chip. */
  chip: SlotOf<typeof ComboboxChip>;
  /** The cross. Its name defaults to the theme's `clear` message. */
  clear: SlotOf<typeof Base.Clear>;
  /** The chevron. Its name defaults to the theme's `showOptions` message. */
  trigger: SlotOf<typeof Base.Trigger>;
}

export interface ComboboxInputProps
  extends
    Omit<Base.Input.Props, 'size' | 'className' | 'style'>,
    Pick<Base.InputGroup.Props, 'className' | 'style'>,
    ControlLookProps,
    SlotStyling<ComboboxInputSlots> {
  /** An icon before the text. */
  icon?: ReactNode;
  /**
   * Whether a cross empties the control while it has a value.
   * @default false
   */
  withClear?: boolean;
  /** Whether a chevron opens the list. A Combobox's input has one by default, unless it is in the popup. */
  withTrigger?: boolean;
  /** Chips to replace the default ones, given `multiple`. */
  children?: ReactNode;
}

function Chips(props: object): ReactElement {
  const { labelOf = String } = useContext(DataContext);
  function toChips(chosen: unknown): ReactElement[] {
    const keyOf = createKeys();
    return chosenOf(chosen, true).map((value, index) => (
      <ComboboxChip key={keyOf(value, index)} {...props}>
        {labelOf(value)}
      </ComboboxChip>
    ));
  }
  return <Base.Value>{toChips}</Base.Value>;
}

/** The box, with the input, any chips and its buttons. `className`, `style` and `hidden` go to the box; `ref` and other props to the input. */
export const ComboboxInput = forwardRef<HTMLInputElement, ComboboxInputProps>(function ComboboxInput(
  { size, icon, withClear, withTrigger, className, style, classNames, slotProps, children, ...props },
  ref,
) {
  const { clear = 'Clear', showOptions = 'Show options', selected = 'Selected' } = useTheme().messages;
  const family = useContext(FamilyContext);
  const { multiple, resetRef } = useContext(DataContext);
  const inPopup = useContext(PlaceContext) !== 'page';
  const followInput = useFollowInput();
  const styling = { classNames, slotProps };
  const inner = innerSlots(family.name, styling);

  const input = <Base.Input {...inner('input', styles.input, innerInputLook, { ref: resetRef }, props, { ref })} />;
  const boxClass = cx(styles.box, inPopup && styles.inPopup, family.classes.control);
  const { disabled, hidden } = props;

  return (
    <Base.InputGroup {...slot(`${family.name}-input-group`, boxClass, controlLook(size), { className, style, hidden })}>
      {wrapText(icon)}
      {multiple && !inPopup ? (
        <Base.Chips {...inner('chips', styles.chips, { 'aria-label': selected, ref: followInput })}>
          {children ?? <Chips {...userSlot(styling, 'chip')} />}
          {input}
        </Base.Chips>
      ) : (
        input
      )}
      {withClear && (
        <Base.Clear {...inner('clear', styles.button, controlButtonLook, { 'aria-label': clear, disabled })}>
          <CloseLineIcon />
        </Base.Clear>
      )}
      {(withTrigger ?? (family.selects && !inPopup)) && (
        // Base UI would name it after the field, and on a server make it a second combobox.
        <Base.Trigger
          aria-labelledby={undefined}
          aria-required={undefined}
          aria-readonly={undefined}
          role={undefined}
          tabIndex={-1}
          {...inner('trigger', styles.button, controlButtonLook, { 'aria-label': showOptions, disabled })}
        >
          <ChevronDownIcon />
        </Base.Trigger>
      )}
    </Base.InputGroup>
  );
});
