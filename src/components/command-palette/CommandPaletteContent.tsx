'use client';
import { Autocomplete as Base } from '@base-ui/react/autocomplete';
import { Dialog } from '@base-ui/react/dialog';
import { forwardRef, useMemo, useRef, useState, type ReactElement, type Ref } from 'react';
import { Element, type ElementSlot } from '../../core/element.js';
import { cx, merge } from '../../core/merge.js';
import { innerSlots, userSlot, type SlotOf } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { modalContent, type ModalProps } from '../../shared/popup/modal.js';
import { usePortal } from '../../shared/popup/portal.js';
import { Root } from '../autocomplete/family.js';
import { ComboboxList } from '../combobox/index.js';
import {
  useCleanItems,
  Notices,
  type RenderItem,
  type ListFamily,
  type NoticeProps,
  type NoticeSlots,
} from '../combobox/family.js';
import { dialogParts, dialogClasses, type DialogSlots } from '../dialog/family.js';
import { CloseLineIcon, SearchIcon } from '../icons/index.js';
import { controlButtonLook, innerInputLook } from '../../shared/control/input-look.js';
import { CommandPaletteItem } from './CommandPaletteItem.js';
import { usePalette, type CommandPaletteCommand } from './context.js';
import { distance, hasWords, nearestFirst } from './rank.js';
import { useHotkey } from './use-hotkey.js';
import popup from '../../shared/popup/popup.module.css';
import styles from './command-palette.module.css';

interface CommandPaletteSlots extends DialogSlots, NoticeSlots {
  /** The row that holds the input. */
  header: ElementSlot<'div'>;
  /** The `<input>`. */
  input: SlotOf<typeof Base.Input>;
  /** The cross. Its name defaults to the theme's `close` message. */
  close: SlotOf<typeof Dialog.Close>;
  /** Holds the rows, and scrolls. */
  list: SlotOf<typeof Base.List>;
}

export interface CommandPaletteContentProps
  extends Omit<Dialog.Popup.Props, 'children'>, ModalProps<CommandPaletteSlots>, NoticeProps {
  /** The input's placeholder and name. Defaults to the theme's `searchCommands` message. */
  placeholder?: string;
  /** Makes the row of each command: a `CommandPaletteItem`. */
  children?: RenderItem<CommandPaletteCommand>;
}

const family: ListFamily = { name: 'command-palette', classes: { row: styles.row } };

const Modal = modalContent<Dialog.Popup.Props & ModalProps<DialogSlots>>({
  family: family.name,
  parts: dialogParts,
  classes: { backdrop: dialogClasses.backdrop, viewport: styles.viewport, popup: cx(popup.grow, styles.popup) },
});

const defaultRow: RenderItem<CommandPaletteCommand> = (command) => <CommandPaletteItem value={command} />;

/** Everything in the popup. It mounts at each opening, and so starts empty. */
function Search({
  props,
  inputRef,
}: {
  props: CommandPaletteContentProps;
  inputRef: Ref<HTMLInputElement>;
}): ReactElement {
  const { locale, messages } = useTheme();
  const { placeholder = messages.searchCommands ?? 'Search commands', children = defaultRow } = props;
  const { empty, loading, status, classNames, slotProps } = props;
  const { items: given, filter, inputValue, onInputValueChange } = usePalette();
  const inner = innerSlots(family.name, props);

  const [typed, setTyped] = useState('');
  const text = inputValue === undefined ? typed : (inputValue ?? '');
  const query = text.trim();
  const matchers = Base.useFilter({ locale });
  const commands = useCleanItems(given);
  const items = useMemo(() => {
    if (!query || filter === null) return commands;
    return nearestFirst(commands ?? [], (command) => {
      const matches = filter ? filter(command, query) : hasWords(command, query, matchers);
      return matches ? distance(command, query, matchers) : Infinity;
    });
  }, [commands, query, filter, matchers]);

  function onValueChange(next: string): void {
    setTyped(next);
    onInputValueChange?.(next);
  }

  const header = (
    <>
      <SearchIcon />
      <Base.Input
        {...inner('input', undefined, innerInputLook, { placeholder, 'aria-label': placeholder, ref: inputRef })}
      />
      <Dialog.Close {...inner('close', undefined, controlButtonLook, { 'aria-label': messages.close ?? 'Close' })}>
        <CloseLineIcon />
      </Dialog.Close>
    </>
  );
  return (
    <Root
      family={family}
      inline
      open
      autoHighlight="always"
      keepHighlight
      items={items}
      filter={null}
      value={text}
      onValueChange={onValueChange}
    >
      <Element tag="div" props={inner('header', styles.header, { children: header })} />
      <ComboboxList aria-label={props['aria-label'] ?? messages.commands ?? 'Commands'} {...userSlot(props, 'list')}>
        {children}
      </ComboboxList>
      <Notices {...{ empty, loading, status, classNames, slotProps }} />
    </Root>
  );
}

/** The dialog, with its input, list, and empty and loading states. Its name defaults to the theme's `commands` message. */
export const CommandPaletteContent = forwardRef<HTMLDivElement, CommandPaletteContentProps>(
  function CommandPaletteContent(props, ref) {
    const {
      placeholder: _placeholder,
      empty: _empty,
      loading: _loading,
      status: _status,
      children: _children,
      ...rest
    } = props;
    const inputRef = useRef<HTMLInputElement>(null);
    const { container, messages } = useTheme();
    useHotkey(usePalette(), usePortal(family.name, props).container ?? container);
    // After a tap Base UI would focus the popup, which leaves the keyboard down.
    const own = { 'aria-label': messages.commands ?? 'Commands', initialFocus: inputRef };
    return (
      <Modal {...merge(own, rest)} ref={ref}>
        <Search props={props} inputRef={inputRef} />
      </Modal>
    );
  },
);
