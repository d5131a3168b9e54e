import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** The top of a page: its title, description and actions. */
const meta: Meta = {
  title: 'Components/PageHeader',
  parameters: { family: 'page-header', otherNames: ['page title', 'page heading'] },
};

export default meta;

/** The actions move below the title where the header is narrow. Any other child takes a row. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
