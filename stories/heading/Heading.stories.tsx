import type { Meta, StoryObj } from '@storybook/react-vite';
import LevelsExample from './examples/Levels.tsx';

/** A heading. Choose `level` for the outline, and `size` for the look. */
const meta: Meta = {
  title: 'Components/Heading',
  parameters: { family: 'heading', otherNames: ['title', 'typography'] },
};

export default meta;

/** Each level has a size of its own until you name one. */
export const Levels: StoryObj = { render: () => <LevelsExample /> };
