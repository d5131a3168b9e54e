import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import CheckboxesExample from './examples/Checkboxes.tsx';
import OnDemandExample from './examples/OnDemand.tsx';
import VirtualizedExample from './examples/Virtualized.tsx';

/** Nested rows that open and close, such as files or categories. Its value is always a list, also for one row. */
const meta: Meta = {
  title: 'Components/Tree',
  parameters: { family: 'tree', otherNames: ['tree view', 'treeview', 'file explorer', 'hierarchy'] },
};

export default meta;

/** With `multiple`, Ctrl (⌘) adds a row and Shift a range. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** With checkboxes, the value lists the ticked leaves. Ticking a branch leaves its disabled rows as they are. */
export const Controlled: StoryObj = { render: () => <CheckboxesExample /> };

/** A branch that is ticked before it has loaded stands in the value for its children. To fetch afresh, give the tree a new `key`. */
export const OnDemand: StoryObj = { render: () => <OnDemandExample /> };

/** Only the rows in view are rendered, and only those are printed. */
export const Virtualized: StoryObj = { render: () => <VirtualizedExample /> };
