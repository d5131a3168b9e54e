import type { Meta, StoryObj } from '@storybook/react-vite';
import VariantsExample from './examples/Variants.tsx';

/** A short status or count. */
const meta: Meta = {
  title: 'Components/Badge',
  parameters: { family: 'badge', otherNames: ['chip', 'tag', 'pill', 'label', 'lozenge'] },
};

export default meta;

/** Let the label carry the meaning, and the colour support it. */
export const Variants: StoryObj = { render: () => <VariantsExample /> };
