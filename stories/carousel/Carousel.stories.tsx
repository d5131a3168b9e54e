import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ColumnsExample from './examples/Columns.tsx';

/** A row of slides on CSS scroll snap, so touch and trackpads scroll it natively. It never moves by itself. */
const meta: Meta = {
  title: 'Components/Carousel',
  parameters: { family: 'carousel', otherNames: ['slideshow', 'gallery'] },
};

export default meta;

/** One slide at a time. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** Controlled, with several slides in view. There is a dot for each place that it can stop at. */
export const Columns: StoryObj = { render: () => <ColumnsExample /> };
