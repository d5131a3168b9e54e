import type { Meta, StoryObj } from '@storybook/react-vite';
import SizesExample from './examples/Sizes.tsx';
import VariantsExample from './examples/Variants.tsx';

/** A paragraph on the type scale. */
const meta: Meta = {
  title: 'Components/Text',
  parameters: { family: 'text', otherNames: ['typography', 'paragraph'] },
};

export default meta;

/** `sm` is the size of controls, and the default. */
export const Sizes: StoryObj = { render: () => <SizesExample /> };

/** `variant` sets the colour, and `truncate` keeps to one line. */
export const Variants: StoryObj = { render: () => <VariantsExample /> };
