import { render } from '@testing-library/react';
import { DataTable } from 'lacquer-ui/data-table';
import { page } from 'vitest/browser';

export const people = (count: number, from = 0) =>
  Array.from({ length: count }, (_, at) => ({
    id: `p${from + at}`,
    name: `Person ${from + at}`,
    team: ['Red', 'Green', 'Blue'][(from + at) % 3],
    age: 20 + ((from + at) % 50),
  }));

export const columns = [
  { accessorKey: 'name', header: 'Name' },
  { accessorKey: 'team', header: 'Team' },
  { accessorKey: 'age', header: 'Age', meta: { numeric: true } },
];

/** Renders a DataTable. `update` renders it again with more props, and `table()` is its instance. */
export function showTable(props: object = {}, wrap = (ui) => ui) {
  let instance;
  let all = { data: people(25), columns, toolbar: (table) => void (instance = table), ...props };
  const ui = () => wrap(<DataTable aria-label="People" {...all} />);
  const { rerender } = render(ui());
  function update(more: object) {
    all = { ...all, ...more };
    rerender(ui());
  }
  return { update, table: () => instance };
}

export const cells = (id = 'name') => [...document.querySelectorAll<HTMLElement>(`tbody td[data-column="${id}"]`)];
export const texts = (id?: string) => cells(id).map((cell) => cell.textContent);
export const heading = (id: string) => document.querySelector<HTMLElement>(`th[data-column="${id}"]`)!;
export const button = (name: string) => page.getByRole('button', { name, exact: true });
export const checkbox = (name: string) => page.getByRole('checkbox', { name, exact: true });
