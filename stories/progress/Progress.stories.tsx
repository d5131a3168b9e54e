import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** How far a task has come. */
const meta: Meta = {
  title: 'Components/Progress',
  parameters: { family: 'progress', otherNames: ['progress bar', 'linear progress'] },
};

export default meta;

/** With no `value`, it shows that the end is unknown. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
