import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A trend in the space of a word, for a table's cell or beside a figure. It is plain SVG, and renders on a server. */
const meta: Meta = {
  title: 'Components/Sparkline',
  parameters: { family: 'sparkline', otherNames: ['trend line', 'mini chart', 'spark chart'] },
};

export default meta;

/** A missing value leaves a gap. Say in `aria-label` what the line shows, unless the text beside it does. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
