import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ComposedExample from './examples/Composed.tsx';
import ControlledExample from './examples/Controlled.tsx';
import StatesExample from './examples/States.tsx';
import VirtualizedExample from './examples/Virtualized.tsx';

/** A table that sorts, searches, filters, selects and pages. */
const meta: Meta = {
  title: 'Components/DataTable',
  parameters: { family: 'data-table', otherNames: ['data grid', 'grid', 'datagrid'] },
};

export default meta;

/** The columns are TanStack's. A column's `filterFn` brings its control, and bulk actions bring the checkboxes. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** The search, sort, filter and page are kept in the address, and each row is a link. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** Only the rows in view are drawn. The first column is pinned, and `toCsv` exports what matches. */
export const Virtualized: StoryObj = { render: () => <VirtualizedExample /> };

/** The parts take a table instance. This one has sub-rows, details, a footer and "Load more". */
export const Composed: StoryObj = { render: () => <ComposedExample /> };

/** Placeholders, an empty table and an error all take the room of the rows. */
export const States: StoryObj = { render: () => <StatesExample /> };
