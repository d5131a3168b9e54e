'use client';
import { useMemo, useState, type ReactElement } from 'react';
import { slot } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import {
  Menu,
  MenuCheckboxItem,
  MenuContent,
  MenuEmpty,
  MenuFilterProvider,
  MenuInput,
  MenuList,
  MenuTrigger,
} from '../menu/index.js';
import type { ControlProps, DataTableFilter, FilterWithControl } from './filter.js';
import type { AnyColumn, AnyRow } from './instance.js';
import { useText } from './use-text.js';
import { fold, isEmpty } from './values.js';
import styles from './filters.module.css';

/** The options of `facetFilter`. */
export interface FacetFilterOptions {
  /** The choices, in order. The default is every value in the column. A server's rows need these, with their counts. */
  items?: readonly { value: string | number | boolean; label?: string; count?: number }[];
}

type Props = FacetFilterOptions & { column: AnyColumn; chosen: string[] };

const mostShown = 100;

/** Each value of a cell or a filter, as a string, which is how it comes back from an address. */
const keysOf = (value: unknown): string[] => (isEmpty(value) ? [''] : [value].flat().map(String));

function count(rows: AnyRow[], id: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const row of rows) {
    for (const key of new Set(keysOf(row.getValue(id)))) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

function useLabel(items: Props['items']): (key: string) => string {
  const { emptyValue = '(Empty)' } = useText().messages;
  const labels = new Map(items?.map(({ value, label }) => [String(value), label]));
  return (key) => labels.get(key) ?? (key || emptyValue);
}

/** Mounted only while the menu is open, since it reads every row. */
function Choices({ column, items, chosen, query }: Props & { query: string }): ReactElement {
  const { messages, locale, number } = useText();
  const labelOf = useLabel(items);
  const { id, table } = column;
  const all = table.getCoreRowModel().flatRows;
  const found = useMemo(() => {
    const { compare } = new Intl.Collator(locale, { numeric: true });
    return items ? [] : [...count(all, id).keys()].sort((a, b) => Number(!a) - Number(!b) || compare(a, b));
  }, [all, id, locale, items]);
  // The rows that the other filters leave. One page of a server's would give wrong counts.
  const left = table.options.manualFiltering ? undefined : column.getFacetedRowModel?.().flatRows;
  const counts = useMemo(() => left && count(left, id), [left, id]);

  const given = new Map(items?.map((item) => [String(item.value), item.count]));
  const keys = [...new Set([...given.keys(), ...found, ...chosen])];
  const matches = query ? keys.filter((key) => fold(labelOf(key)).includes(fold(query.trim()))) : keys;
  const search = messages.search ?? 'Search';
  const rows = matches
    .filter((key, at) => at < mostShown || chosen.includes(key))
    .map((key) => {
      const total = given.get(key) ?? (counts && (counts.get(key) ?? 0));
      const toggle = (checked: boolean): void =>
        column.setFilterValue(checked ? [...chosen, key] : chosen.filter((one) => one !== key));
      return (
        <MenuCheckboxItem key={key} label={labelOf(key)} checked={chosen.includes(key)} onCheckedChange={toggle}>
          {wrapText(labelOf(key))}
          {total !== undefined && <span {...slot('data-table-filter-count', styles.count)}>{number(total)}</span>}
        </MenuCheckboxItem>
      );
    });
  return (
    <>
      <MenuInput aria-label={search} placeholder={search} />
      <MenuEmpty>{messages.noResults ?? 'No results'}</MenuEmpty>
      <MenuList>{rows}</MenuList>
    </>
  );
}

function Facet({ column, trigger, items }: ControlProps & FacetFilterOptions): ReactElement {
  const { number } = useText();
  const [query, setQuery] = useState('');
  const labelOf = useLabel(items);
  const chosen = column.getIsFiltered() ? keysOf(column.getFilterValue()) : [];
  const more = chosen.length > 2 ? ` +${number(chosen.length - 2)}` : '';
  return (
    <MenuFilterProvider filter={null} value={query} onValueChange={setQuery}>
      <Menu>
        <MenuTrigger render={trigger(chosen.slice(0, 2).map(labelOf).join(', ') + more)} />
        <MenuContent>
          <Choices {...{ column, items, chosen, query }} />
        </MenuContent>
      </Menu>
    </MenuFilterProvider>
  );
}

/** A `filterFn` that offers a column's values, with their counts. Its value is an array of strings. A cell may hold a list. */
export function facetFilter({ items }: FacetFilterOptions = {}): DataTableFilter {
  const filter: FilterWithControl = (row, id, value) => {
    const chosen = keysOf(value);
    return keysOf(row.getValue(id)).some((key) => chosen.includes(key));
  };
  filter.autoRemove = isEmpty;
  filter.control = (props) => <Facet {...props} items={items} />;
  return filter;
}
