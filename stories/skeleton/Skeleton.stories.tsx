import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** Holds the place of content that is loading. Screen readers skip it, so put `aria-busy` on the region. */
const meta: Meta = {
  title: 'Components/Skeleton',
  parameters: { family: 'skeleton', otherNames: ['shimmer', 'loading placeholder'] },
};

export default meta;

/** Size each with CSS. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
