'use client';
import { forwardRef, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { innerSlots, slot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { isComposing } from '../../shared/control/composing.js';
import { keepFocus } from '../../shared/control/keep-focus.js';
import { CloseLineIcon, SearchIcon } from '../icons/index.js';
import type { BoxedInputProps } from '../input-group/family.js';
import { InputGroup, InputGroupButton, InputGroupInput } from '../input-group/index.js';
import { Spinner } from '../spinner/index.js';
import styles from './search-input.module.css';

interface SearchInputSlots {
  /** The `<input>`. Its placeholder defaults to the theme's `search` message. */
  input: SlotOf<typeof InputGroupInput>;
  /** Stands in for the icon while `loading`. */
  spinner: SlotOf<typeof Spinner>;
  /** The cross, shown while there is text. Its name defaults to the theme's `clear` message. */
  clear: SlotOf<typeof InputGroupButton>;
}

export interface SearchInputProps extends BoxedInputProps, SlotStyling<SearchInputSlots> {
  /**
   * What stands before the text.
   * @default <SearchIcon />
   */
  icon?: ReactNode;
  /**
   * Whether results are on their way. A spinner takes the icon's place, and typing goes on.
   * @default false
   */
  loading?: boolean;
  /** Called after the cross or Escape has emptied the field, which is also reported as a change. */
  onClear?: () => void;
  /** Further addons or buttons of an `InputGroup`, before the cross. */
  children?: ReactNode;
}

/** Empties an input as typing would, so that React, Field and form libraries all hear of it. */
function empty(input: HTMLInputElement): void {
  // React ignores a value that is set through the element's own property.
  Reflect.set(Object.getPrototypeOf(input) as object, 'value', '', input);
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

/**
 * A search field, which its cross and Escape empty. `className`, `style` and `hidden` go to the box; `ref` and other
 * props to the input.
 */
export const SearchInput = forwardRef<HTMLInputElement, SearchInputProps>(function SearchInput(
  { size, icon = <SearchIcon />, loading, onClear, className, style, classNames, slotProps, children, ...props },
  ref,
) {
  const { search = 'Search', clear: clearName = 'Clear' } = useTheme().messages;
  const inputRef = useRef<HTMLInputElement>(null);
  const inner = innerSlots('search-input', { classNames, slotProps });

  function clear(): void {
    inputRef.current!.focus();
    empty(inputRef.current!);
    onClear?.();
  }
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { value, readOnly } = event.currentTarget;
    if (event.key !== 'Escape' || !value || readOnly || isComposing(event)) return;
    // A dialog around it stays open until the next Escape.
    event.preventDefault();
    event.stopPropagation();
    clear();
  }
  const own = { ref: inputRef, type: 'search', onKeyDown };
  // The cross hides while a placeholder shows, so there always is one.
  const placeholder = (props.placeholder ?? search) || ' ';
  const cross = { 'aria-label': clearName, tabIndex: -1, onClick: clear };

  return (
    <InputGroup {...slot('search-input-root', undefined, { size, className, style, hidden: props.hidden })}>
      {loading ? <Spinner {...inner('spinner')} /> : wrapText(icon)}
      <InputGroupInput {...inner('input', styles.input, own, props, { placeholder, ref })} />
      {wrapText(children)}
      <InputGroupButton {...inner('clear', styles.clear, keepFocus, cross)}>
        <CloseLineIcon />
      </InputGroupButton>
    </InputGroup>
  );
});
