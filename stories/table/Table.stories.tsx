import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import StickyAndSortableExample from './examples/StickyAndSortable.tsx';

/** Rows of data in a frame that scrolls sideways when it must. For sorting, filtering and paging, use `DataTable`. */
const meta: Meta = { title: 'Components/Table', parameters: { family: 'table', otherNames: ['grid'] } };

export default meta;

/** `numeric` lines figures up, and `selected` tints a row or a cell. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** A sticky header needs a frame of limited height. `sort` tells screen readers the order, and the button shows it. */
export const StickyAndSortable: StoryObj = { render: () => <StickyAndSortableExample /> };
