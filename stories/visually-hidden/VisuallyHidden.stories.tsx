import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** Content for screen readers alone. It shows while it holds focus. */
const meta: Meta = {
  title: 'Components/VisuallyHidden',
  parameters: { family: 'visually-hidden', otherNames: ['sr-only', 'screen reader only'] },
};

export default meta;

/** Press Tab to see the skip link. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
