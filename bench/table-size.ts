import { weigh } from './bundle.ts';

const engines = ['@base-ui/react', '@tanstack'];

/** The parts of other families that DataTable is made of. */
const parts = `Button, Checkbox, Input, Pagination, Skeleton, Table, TableHeader, TableBody, TableFooter, TableRow,
  TableSortButton, Menu, MenuTrigger, MenuContent, MenuCheckboxItem, MenuRadioGroup, MenuRadioItem, MenuSeparator,
  MenuSubmenu, MenuSubmenuTrigger, MenuSubmenuContent`;

export const tableImport = (names: string): string =>
  `import { ${names} } from 'lacquer-ui/data-table'; console.log(${names});`;

/** Gzipped bytes without the engines and Base UI: DataTable `alone`, and what it has `added` to an app with those parts. */
export async function weighTable(): Promise<{ alone: number; added: number }> {
  const app = `import { ${parts} } from 'lacquer-ui'; console.log(${parts});`;
  return {
    alone: await weigh(tableImport('DataTable'), engines),
    added: (await weigh(app + tableImport('DataTable'), engines)) - (await weigh(app, engines)),
  };
}

/** The limits that CI holds. */
export const tableLimits = { alone: 27_500, added: 15_000 };
