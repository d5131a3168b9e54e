import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import SortableExample from './examples/Sortable.tsx';

/** A row with media, a title, a description and actions. It can be a link as a whole. */
const meta: Meta = {
  title: 'Components/Item',
  parameters: { family: 'item', otherNames: ['list item', 'sortable list'] },
};

export default meta;

/** Render a row with no controls as a link. In one with controls, render the title as the link: it covers the row. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** A sortable list on `@dnd-kit/react`, with `@dnd-kit/dom` and `@dnd-kit/helpers`. Space lifts and drops a row, arrows move it, and Escape cancels. */
export const Sortable: StoryObj = { render: () => <SortableExample /> };
