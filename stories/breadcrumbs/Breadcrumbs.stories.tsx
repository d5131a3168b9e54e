import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** The trail from the top of a site to this page. In a Server Component it cannot read a `Theme`, so translate it with `aria-label`. */
const meta: Meta = {
  title: 'Components/Breadcrumbs',
  parameters: { family: 'breadcrumbs', otherNames: ['trail', 'path'] },
};

export default meta;

/** A long trail wraps. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
