import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A raised surface that groups related content. */
const meta: Meta = {
  title: 'Components/Card',
  parameters: { family: 'card', otherNames: ['paper', 'panel', 'tile', 'surface'] },
};

export default meta;

/** Every part is optional. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
