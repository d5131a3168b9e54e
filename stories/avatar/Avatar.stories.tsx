import type { Meta, StoryObj } from '@storybook/react-vite';
import SizesExample from './examples/Sizes.tsx';
import GroupExample from './examples/Group.tsx';

/** A person's picture, or their initials until it has loaded. */
const meta: Meta = {
  title: 'Components/Avatar',
  parameters: { family: 'avatar', otherNames: ['profile picture', 'user photo', 'persona'] },
};

export default meta;

/** The sizes are the heights of controls. */
export const Sizes: StoryObj = { render: () => <SizesExample /> };

/** `max` limits how many show, and the rest are counted. */
export const Group: StoryObj = { render: () => <GroupExample /> };
