import type { Meta, StoryObj } from '@storybook/react-vite';
import { Kit } from './kit/Kit.tsx';

/** An example of every family, on one sheet. */
const meta: Meta = {
  title: 'Screens/Whole kit',
  tags: ['!autodocs'],
  // Each example is checked in its own story. Side by side, their landmarks and headings clash.
  parameters: { bleed: true, a11y: { disable: true } },
};

export default meta;

export const WholeKit: StoryObj = {
  name: 'Whole kit',
  render: (_args, { globals: { scheme, direction, density } }) => <Kit globals={{ scheme, direction, density }} />,
};
