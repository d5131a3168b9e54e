import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A list of headings that each open a panel. */
const meta: Meta = {
  title: 'Components/Accordion',
  parameters: { family: 'accordion', otherNames: ['disclosure group', 'expansion panel', 'FAQ'] },
};

export default meta;

/** One panel is open at a time, unless you pass `multiple`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
