import type { ItemInstance } from '@headless-tree/core';
import type { KeyboardEvent } from 'react';
import type { TreeItem } from './nodes.js';

// The library's hotkeys go by a key's place on the keyboard, know no right-to-left text, and stick inside a frame.

export type Row = ItemInstance<TreeItem>;

/** The row that an arrow, Home or End leads to. Where the key opens or closes a branch instead, that is the row itself. */
export function stepFrom(row: Row, key: string, rtl: boolean): Row | undefined {
  const rows = row.getTree().getItems();
  const isOpen = row.isFolder() && row.isExpanded();
  switch (key) {
    case 'ArrowDown':
      return row.getItemBelow() ?? row;
    case 'ArrowUp':
      return row.getItemAbove() ?? row;
    case 'Home':
      return rows[0];
    case 'End':
      return rows.at(-1);
    case rtl ? 'ArrowLeft' : 'ArrowRight':
      if (isOpen) return row.getChildren()[0] ?? row;
      row.expand();
      return row;
    case rtl ? 'ArrowRight' : 'ArrowLeft':
      if (!isOpen) return row.getItemMeta().level > 0 ? row.getParent() : row;
      row.collapse();
      return row;
    default:
      return undefined;
  }
}

const pause = 700;

/** Makes a function from a key to the row that the text typed so far leads to. It gives nothing for a key that is no text. */
export function createTypeahead(): (event: KeyboardEvent, from: Row, locale?: string) => Row | undefined {
  let typed = '';
  let last = 0;
  return (event, from, locale) => {
    if (event.timeStamp - last > pause) typed = '';
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
    if (event.key.length > 1 || isShortcut || (event.key === ' ' && !typed)) {
      if (event.key !== 'Shift') typed = '';
      return undefined;
    }
    typed += event.key;
    last = event.timeStamp;

    const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
    const rows = from.getTree().getItems();
    const find = (text: string, skip: number): Row | undefined => {
      const start = from.getItemMeta().index + skip;
      const matches = (row: Row): boolean => compare(`${row.getItemName()}`.slice(0, text.length), text) === 0;
      return rows.slice(start).find(matches) ?? rows.slice(0, start).find(matches);
    };
    const whole = find(typed, typed.length > 1 ? 0 : 1);
    // Space after a whole name chooses the row, and one letter pressed again goes on to the next row that starts with it.
    if (!whole && event.key === ' ') return void (typed = '');
    return whole ?? (new Set(typed).size === 1 ? find(event.key, 1) : undefined) ?? from;
  };
}
