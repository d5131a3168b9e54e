import type { Meta, StoryObj } from '@storybook/react-vite';
import SizesExample from './examples/Sizes.tsx';

/** Shows that something is under way. With reduced motion it pulses instead of turning. */
const meta: Meta = {
  title: 'Components/Spinner',
  parameters: { family: 'spinner', otherNames: ['loader', 'circular progress', 'activity indicator'] },
};

export default meta;

/** It takes the colour of the text around it. */
export const Sizes: StoryObj = { render: () => <SizesExample /> };
