import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A hairline between groups of content. */
const meta: Meta = {
  title: 'Components/Separator',
  parameters: { family: 'separator', otherNames: ['divider', 'rule', 'hr'] },
};

export default meta;

/** A vertical separator fills the height of its row. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
