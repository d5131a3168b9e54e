'use client';
import type { ComponentType, ReactElement } from 'react';
import { slot } from '../../core/slot.js';
import { Field, FieldLabel } from '../field/index.js';
import { Input } from '../input/index.js';
import { NumberField } from '../number-field/index.js';
import { Popover, PopoverContent, PopoverTrigger } from '../popover/index.js';
import type { ControlProps, DataTableFilter, FilterWithControl } from './filter.js';
import { nameOf } from './instance.js';
import { delayOf, useDraft } from './use-draft.js';
import { useText } from './use-text.js';
import { isEmpty, localStamp } from './values.js';
import styles from './filters.module.css';

interface Kind<Value> {
  /** A cell or a limit as a value that can be compared, or `null`. */
  read: (value: unknown) => Value | null;
  write: (value: Value, locale?: string) => string;
  field: (value: Value | null, onValueChange: (value: unknown) => void) => ReactElement;
}

function limitsOf<Value>({ read }: Kind<Value>, value: unknown): (Value | null)[] {
  return [0, 1].map((at) => (Array.isArray(value) ? read(value[at]) : null));
}

function Range<Value>({ column, trigger, kind }: ControlProps & { kind: Kind<Value> }): ReactElement {
  const { messages, locale } = useText();
  const applied = limitsOf(kind, column.getFilterValue());
  const [limits, type] = useDraft(applied, (next) => column.setFilterValue(next), delayOf(column.table as never));
  const [from, to] = applied.map((limit) => (limit === null ? '' : kind.write(limit, locale)));
  const labels = [messages.rangeFrom ?? 'From', messages.rangeTo ?? 'To'];
  return (
    <Popover>
      <PopoverTrigger render={trigger(from && to ? `${from} – ${to}` : from ? `≥ ${from}` : `≤ ${to}`)} />
      <PopoverContent align="start" aria-label={nameOf(column)}>
        <div {...slot('data-table-range', styles.range)}>
          {labels.map((label, at) => (
            <Field key={at}>
              <FieldLabel>{label}</FieldLabel>
              {kind.field(limits[at], (next) => type(limits.map((old, one) => (one === at ? kind.read(next) : old))))}
            </Field>
          ))}
        </div>
      </PopoverContent>
    </Popover>
  );
}

function rangeFilter<Value>(kind: Kind<Value>): DataTableFilter {
  const filter: FilterWithControl = (row, id, limits) => {
    const [from, to] = limitsOf(kind, limits);
    const value = kind.read(row.getValue(id));
    if (value === null) return from === null && to === null;
    return (from === null || value! >= from!) && (to === null || value! <= to!);
  };
  filter.autoRemove = (limits) => limitsOf(kind, limits).every((limit) => limit === null);
  filter.control = (props) => <Range {...props} kind={kind} />;
  return filter;
}

/** The options of `numberRangeFilter`. */
export interface NumberRangeFilterOptions {
  /** How the limits are written, such as a currency. */
  format?: Intl.NumberFormatOptions;
}

/** A `filterFn` for numbers between two limits, both included. Its value is `[min, max]`, and either may be `null`. */
export function numberRangeFilter({ format }: NumberRangeFilterOptions = {}): DataTableFilter {
  return rangeFilter<number>({
    read: (value) => (isEmpty(value) || Number.isNaN(Number(value)) ? null : Number(value)),
    write: (value, locale) => value.toLocaleString(locale, format),
    field: (value, onValueChange) => <NumberField {...{ value, onValueChange, format }} />,
  });
}

/** The options of `dateRangeFilter`. */
export interface DateRangeFilterOptions {
  /** The control for each limit: `DatePicker` or `DateField`, from `lacquer-ui/date`. The default is the browser's own. */
  field?: ComponentType<{ value: string | null; onValueChange: (value: string | null) => void }>;
}

/** A plain date is that day everywhere. A moment falls on the day that it is on the user's clock. */
function dayOf(value: unknown): string | null {
  if (isEmpty(value)) return null;
  const date = value instanceof Date || typeof value === 'number' ? new Date(value) : undefined;
  const text = date ? '' : String(value).replace(/\[.*/, '');
  const moment = date ?? new Date(text);
  if (isEmpty(moment)) return null;
  return /^\d{4}-\d\d-\d\d$/.test(text) ? text : localStamp(moment).slice(0, 10);
}

/**
 * A `filterFn` for days between two limits, both included. Its value is `['2026-04-01', '2026-04-30']`, and either may
 * be `null`. A cell may hold a `Date`, an ISO string or a timestamp.
 */
export function dateRangeFilter({ field: Control }: DateRangeFilterOptions = {}): DataTableFilter {
  return rangeFilter<string>({
    read: dayOf,
    write: (day, locale) => new Date(day).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' }),
    field: (value, onValueChange) =>
      Control ? (
        <Control {...{ value, onValueChange }} />
      ) : (
        <Input type="date" max="9999-12-31" value={value ?? ''} onValueChange={onValueChange} />
      ),
  });
}
