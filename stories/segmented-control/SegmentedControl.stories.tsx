import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';

/** A few options side by side, with an indicator that moves to the chosen one. It is a radio group. */
const meta: Meta = {
  title: 'Components/SegmentedControl',
  parameters: { family: 'segmented-control', otherNames: ['segmented button', 'segment group', 'button radio'] },
};

export default meta;

/** `items` makes the segments. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the choice in your state. Write the segments yourself to give them icons. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };
