'use client';
import { Dialog as Base } from '@base-ui/react/dialog';
import { forwardRef, useContext, useRef, useState, type ReactElement, type ReactNode, type Ref } from 'react';
import { mergeRefs } from '../../core/merge.js';
import { triggerPart } from '../../core/part.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { Dialog, type DialogProps } from '../dialog/index.js';
import { PaletteContext, type CommandPaletteCommand, type SearchProps } from './context.js';
import { useHotkey } from './use-hotkey.js';

export interface CommandPaletteProps<Command extends CommandPaletteCommand = CommandPaletteCommand>
  extends Omit<DialogProps, 'children'>, SearchProps<Command> {
  /**
   * Keys that open and close it from anywhere, such as `'mod+k'`. `mod` is ⌘ on Apple's devices and Ctrl
   * elsewhere. A lone character, such as `'/'`, is left to any field that has focus.
   */
  hotkey?: string;
  children?: ReactNode;
}

/** A dialog that finds and runs commands by typing. */
export function CommandPalette<Command extends CommandPaletteCommand>(
  props: CommandPaletteProps<Command>,
): ReactElement {
  const [ownHandle] = useState(Base.createHandle);
  const { items, onSelect, filter, inputValue, onInputValueChange, hotkey, handle = ownHandle, ...dialog } = props;
  const search = { items, onSelect, filter, inputValue, onInputValueChange } as SearchProps<CommandPaletteCommand>;
  useHotkey({ hotkey, handle });
  return (
    <PaletteContext.Provider value={{ ...search, hotkey, handle }}>
      <Dialog {...dialog} handle={handle} />
    </PaletteContext.Provider>
  );
}

export type CommandPaletteTriggerProps = Base.Trigger.Props;

const Trigger = forwardRef<HTMLElement, CommandPaletteTriggerProps>(function Trigger(props, ref) {
  const own = useRef<HTMLElement>(null);
  useHotkey(useContext(PaletteContext), own);
  return <Base.Trigger {...props} ref={mergeRefs(own, ref) as Ref<HTMLButtonElement>} />;
}) as typeof Base.Trigger;

/** Opens the palette. Without `render` it looks like an outline button. */
export const CommandPaletteTrigger = triggerPart(Trigger, 'command-palette-trigger', undefined, buttonLook('outline'));

/** What `createCommandPaletteHandle` returns. It opens and closes its `CommandPalette` from code. */
export type CommandPaletteHandle = Base.Handle<unknown>;

/** Makes a handle that joins a `CommandPalette` to triggers outside it, and opens and closes it from code. */
export const createCommandPaletteHandle: () => CommandPaletteHandle = Base.createHandle;
