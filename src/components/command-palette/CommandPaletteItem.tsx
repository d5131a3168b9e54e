'use client';
import { forwardRef } from 'react';
import { Element, type ElementSlot } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { innerSlots, userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { ComboboxItem, type ComboboxItemProps } from '../combobox/index.js';
import { Shortcut } from '../shortcut/index.js';
import { usePalette, type CommandPaletteCommand } from './context.js';
import select from '../../shared/list/select.module.css';
import styles from './command-palette.module.css';

interface CommandPaletteItemSlots {
  /** Holds the icon and the label, or the children. */
  text: ElementSlot<'span'>;
  /** Shows the command's `shortcut`. */
  shortcut: SlotOf<typeof Shortcut>;
}

export interface CommandPaletteItemProps
  extends Omit<ComboboxItemProps, 'value'>, SlotStyling<CommandPaletteItemSlots> {
  /** The command that it shows and runs. */
  value: CommandPaletteCommand;
  /**
   * Whether choosing it closes the palette.
   * @default true
   */
  closeOnClick?: boolean;
}

/** The row of one command. Children replace its icon and label; the shortcut stays. */
export const CommandPaletteItem = forwardRef<HTMLDivElement, CommandPaletteItemProps>(function CommandPaletteItem(
  { closeOnClick = true, classNames, slotProps, children, ...props },
  ref,
) {
  const palette = usePalette();
  const command = props.value ?? { label: '' };
  const styling = { classNames, slotProps };

  function onClick(): void {
    if (closeOnClick) palette.handle.close();
    command.onSelect?.();
    palette.onSelect?.(command);
  }

  const own = { 'data-slot': 'command-palette-shortcut', className: styles.shortcut };
  const shortcut = merge(own, userSlot(styling, 'shortcut'));
  const text = children ?? (
    <>
      {command.icon}
      {command.label ?? command.value}
    </>
  );
  return (
    <ComboboxItem {...merge({ disabled: command.disabled, onClick }, props)} ref={ref}>
      <Element
        tag="span"
        props={innerSlots('command-palette-item', styling)('text', select.text, { children: wrapText(text) })}
      />
      {command.shortcut && <Shortcut keys={command.shortcut} {...shortcut} />}
    </ComboboxItem>
  );
});
