import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** Says why a list or page is empty, and what to do next. */
const meta: Meta = {
  title: 'Components/EmptyState',
  parameters: { family: 'empty-state', otherNames: ['blank slate', 'no data', 'placeholder'] },
};

export default meta;

/** Name the cause, then offer the next step. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
