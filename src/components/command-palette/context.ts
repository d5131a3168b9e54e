'use client';
import type { Dialog } from '@base-ui/react/dialog';
import { createContext, useContext, type ReactNode } from 'react';

/** Something that a palette can do. */
export interface CommandPaletteCommand {
  /** Tells it from the others. The label does, if there is none. */
  value?: string;
  /** Its text, which is shown and searched. */
  label: string;
  /** Shown before the label. */
  icon?: ReactNode;
  /** Other words that find it. */
  keywords?: readonly string[];
  /** Keys to show beside it, such as `'mod+shift+p'`. The palette does not listen for them. */
  shortcut?: string;
  /** Whether it cannot be chosen. */
  disabled?: boolean;
  /** Runs it. */
  onSelect?(): void;
}

export interface SearchProps<Command> {
  /** The commands, or groups of them. */
  items: readonly Command[] | readonly { label?: ReactNode; items: readonly Command[] }[];
  /** Called with the command that is chosen, after its own `onSelect`. */
  onSelect?(command: Command): void;
  /** Whether a command matches. By default each word typed must be in its label or keywords. The best matches come first; `null` shows them all, in your order. */
  filter?: ((command: Command, query: string) => boolean) | null;
  /** The text of the input, to control it. Otherwise each opening starts empty. */
  inputValue?: string;
  /** Called as the text of the input changes. */
  onInputValueChange?(inputValue: string): void;
}

export interface Palette extends SearchProps<CommandPaletteCommand> {
  hotkey?: string;
  handle: Dialog.Handle<unknown>;
}

export const PaletteContext = createContext<Palette | null>(null);

export function usePalette(): Palette {
  const palette = useContext(PaletteContext);
  if (!palette) throw new Error('Lacquer: the parts of a command palette must be inside <CommandPalette>.');
  return palette;
}
