import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import VerticalExample from './examples/Vertical.tsx';

/** The facts of one thing, as terms and their details. */
const meta: Meta = {
  title: 'Components/DescriptionList',
  parameters: { family: 'description-list', otherNames: ['data list', 'descriptions', 'key value'] },
};

export default meta;

/** Details go under their term where there is no room beside it. An empty one shows a dash. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** For a side panel. */
export const Vertical: StoryObj = { render: () => <VerticalExample /> };
