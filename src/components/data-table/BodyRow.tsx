'use client';
import { memo, type MouseEvent, type ReactElement, type ReactNode, type Ref } from 'react';
import { Element } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { localeText } from '../../shared/text/locale-text.js';
import { Checkbox } from '../checkbox/index.js';
import { ChevronRightIcon, MoreIcon } from '../icons/index.js';
import { MenuTrigger, type MenuHandle } from '../menu/index.js';
import { TableRow, type TableRowProps } from '../table/index.js';
import { plainCell, renderTemplate } from './Template.js';
import type { AnyColumn, AnyRow } from './instance.js';
import type { Track } from './tracks.js';
import { same } from './use-stable.js';
import type { Text } from './use-text.js';
import { toText } from './values.js';
import styles from './data-table.module.css';

/** What all rows have in common. When it changes, they all render. */
export interface Shared {
  tracks: Track[];
  primary?: AnyColumn;
  text: Text;
  menu: MenuHandle<string>;
  link: object;
  /** The sort, the filters and the search. A cell may read these from the table, and `meta`. */
  query: unknown;
  meta: unknown;
}

/** What a virtual list adds to each of its rows. */
export interface Placement {
  ref?: Ref<HTMLTableRowElement>;
  'data-index'?: number;
  'aria-rowindex'?: number;
}

interface BodyRowProps {
  row: AnyRow;
  /** Its place among the rows shown, which a cell may print. */
  index: number;
  shared: Shared;
  /** Each is `undefined` for a row that cannot be so. */
  selected?: boolean | 'mixed';
  expanded?: boolean;
  href?: string;
  own?: TableRowProps;
  placement?: Placement;
}

const iconButton = { ...buttonLook('ghost', 'icon-sm'), type: 'button' as const };

const controls = 'a, button, input, select, textarea, label, [tabindex], [contenteditable], td:not([data-column])';

/** A press on the row is one on its link. Stretching the link over the row would put its text out of reach. */
function followLink({
  target,
  currentTarget: row,
  button,
  ctrlKey,
  metaKey,
  shiftKey,
  defaultPrevented,
}: MouseEvent): void {
  const pressed = target as HTMLElement;
  const link = row.querySelector<HTMLAnchorElement>('[data-slot="data-table-row-link"]');
  // A popup's events come through React too.
  if (!link || defaultPrevented || button > 1 || !row.contains(pressed) || row.contains(pressed.closest(controls)))
    return;
  const selection = row.ownerDocument.getSelection();
  if (selection?.type === 'Range' && selection.containsNode(row, true)) return;
  if (button || ctrlKey || metaKey || shiftKey) open(link.href, '_blank', 'noopener');
  else link.click();
}

const linked = { className: styles.linked, onClick: followLink, onAuxClick: followLink };

const RowCheckbox = memo(function RowCheckbox({
  row,
  selected,
  label,
}: Pick<BodyRowProps, 'row' | 'selected'> & { label: string }) {
  return (
    <Checkbox
      aria-label={label}
      checked={selected === true}
      indeterminate={selected === 'mixed'}
      disabled={selected === undefined}
      // TanStack's handler keeps the anchor of a Shift range.
      onCheckedChange={(checked, { event }) =>
        row.getToggleSelectedHandler({ deselectParents: true })({ target: { checked }, nativeEvent: event })
      }
    />
  );
});

function Row({ row, index, shared, selected, expanded, href, own, placement }: BodyRowProps): ReactElement {
  const { tracks, primary, text, menu, link } = shared;
  const { messages } = text;
  const value = primary && row.getValue(primary.id);
  const name =
    (typeof value === 'object' && !(value instanceof Date) ? '' : toText(value, text.locale)) || text.number(index + 1);

  function control({ control: kind }: Track): ReactNode {
    if (kind === 'select') {
      return <RowCheckbox row={row} selected={selected} label={messages.selectRow?.(name) ?? `Select ${name}`} />;
    }
    if (kind === 'menu') {
      const label = messages.rowActions?.(name) ?? `Actions for ${name}`;
      const button = <button {...slot('data-table-row-menu-trigger', styles.button, iconButton)} />;
      return (
        <MenuTrigger handle={menu} payload={row.id} aria-label={label} render={button}>
          <MoreIcon />
        </MenuTrigger>
      );
    }
    if (expanded === undefined) return null;
    const toggle = {
      'aria-label': messages.rowDetails?.(name) ?? `Details of ${name}`,
      'aria-expanded': expanded,
      onClick: () => row.toggleExpanded(),
    };
    return (
      <button {...slot('data-table-expander', styles.button, iconButton, toggle)}>
        <ChevronRightIcon className={styles.chevron} />
      </button>
    );
  }

  function content(column: AnyColumn): ReactNode {
    const { cell, meta } = column.columnDef;
    if (cell !== plainCell) return renderTemplate(cell, row.getAllCellsByColumnId()[column.id].getContext());
    const shown = row.getValue(column.id);
    return meta?.numeric && Number.isFinite(shown) ? text.number(shown as number) : toText(shown, text.locale);
  }

  const cells = tracks.map((track) => {
    const { key, column } = track;
    let { props } = track;
    let children = column ? content(column) : control(track);
    if (column && column === primary) {
      if (href) children = <Element tag="a" props={merge({ href, children }, link)} />;
      if (row.depth) props = merge(props, { className: styles.nested, style: { '--_depth': row.depth } }) as never;
    }
    return (
      <td key={key} data-slot="table-cell" {...localeText} {...props}>
        {children}
      </td>
    );
  });
  return (
    <TableRow selected={selected === true} {...merge(href ? linked : undefined, own, placement)}>
      {cells}
    </TableRow>
  );
}

export const BodyRow = memo(Row, (before, after) => same(before, after));
