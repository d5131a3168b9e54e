import type { Meta, StoryObj } from '@storybook/react-vite';
import VariantsExample from './examples/Variants.tsx';
import WithActionsExample from './examples/WithActions.tsx';

/** A message that stays in the page. For one that passes, use a toast. */
const meta: Meta = {
  title: 'Components/Alert',
  parameters: { family: 'alert', otherNames: ['callout', 'banner', 'notice', 'inline message'] },
};

export default meta;

/** Each variant brings its icon. */
export const Variants: StoryObj = { render: () => <VariantsExample /> };

/** Offer the way out beside the problem. */
export const WithActions: StoryObj = { render: () => <WithActionsExample /> };
