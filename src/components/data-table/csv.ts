import type { ReactTable, RowData, TableFeatures } from '@tanstack/react-table';
import { nameOf, shownColumns, type AnyRow, type AnyTable } from './instance.js';
import { isEmpty, localStamp } from './values.js';

/** The options of `toCsv`. */
export interface ToCsvOptions<Data extends RowData> {
  /**
   * Which rows: those that match on every page, those on this page, or the selected ones that match.
   * @default 'all'
   */
  rows?: 'all' | 'page' | 'selected';
  /**
   * What stands between values. Excel expects `';'` where decimals have a comma, so numbers then get one.
   * @default ','
   */
  separator?: ',' | ';' | '\t';
  /** What to write in place of a cell's value, such as a label for a code. `undefined` keeps the value. */
  getValue?: (row: Data, columnId: string) => unknown;
}

function textOf(value: unknown): string {
  if (isEmpty(value)) return '';
  if (value instanceof Date) return localStamp(value).replace(' 00:00:00', '');
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  const isRecord = typeof value === 'object' && (value!.toString ?? {}.toString) === {}.toString;
  return isRecord ? JSON.stringify(value) : String(value);
}

function toField(value: unknown, separator: string, numeric?: boolean): string {
  let text = textOf(value);
  const isNumber = Number.isFinite(value) || typeof value === 'bigint' || (numeric && /^-?\d+(\.\d+)?$/.test(text));
  if (isNumber) return separator === ';' ? text.replace('.', ',') : text;
  // A spreadsheet would run it as a formula. It skips leading spaces, and reads the full-width signs too.
  if (/^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text)) text = `'${text}`;
  return /[",;\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const withSubRows = (rows: AnyRow[]): AnyRow[] => rows.flatMap((row) => [row, ...withSubRows(row.subRows)]);

/**
 * The table as CSV that Excel opens: its visible columns, and its rows as they are filtered and sorted. Of a server's
 * rows it has those that are loaded. Text that would run as a formula gets a leading apostrophe.
 */
export function toCsv<Kit extends TableFeatures, Data extends RowData>(
  table: ReactTable<Kit, Data>,
  { rows = 'all', separator = ',', getValue }: ToCsvOptions<Data> = {},
): string {
  const source = table as unknown as AnyTable;
  const columns = shownColumns(source).filter((column) => column.accessorFn);
  const listed = rows === 'page' ? source.getRowModel().rows : withSubRows(source.getSortedRowModel().rows);
  const lines = listed
    .filter((row) => rows !== 'selected' || row.getIsSelected())
    .map((row) =>
      columns.map(({ id, columnDef }) => {
        const given = getValue?.(row.original as Data, id);
        return toField(given === undefined ? row.getValue(id) : given, separator, columnDef.meta?.numeric);
      }),
    );
  const header = columns.map((column) => toField(nameOf(column), separator));
  // Without the byte order mark, Excel reads the file in the system's old encoding.
  return `\uFEFF${[header, ...lines].map((fields) => `${fields.join(separator) || '""'}\r\n`).join('')}`;
}
