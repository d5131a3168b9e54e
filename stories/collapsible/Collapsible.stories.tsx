import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** Content that a button shows and hides. */
const meta: Meta = {
  title: 'Components/Collapsible',
  parameters: { family: 'collapsible', otherNames: ['disclosure', 'collapse', 'expander', 'details'] },
};

export default meta;

/** `hiddenUntilFound` on the panel lets the browser's search open it. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
