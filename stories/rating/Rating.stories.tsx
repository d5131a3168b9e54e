import type { Meta, StoryObj } from '@storybook/react-vite';
import AverageExample from './examples/Average.tsx';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';

/** Stars from which a score is chosen, or that show one. */
const meta: Meta = {
  title: 'Components/Rating',
  parameters: { family: 'rating', otherNames: ['stars', 'star rating', 'rate'] },
};

export default meta;

/** With `clearable`, a press on the chosen star clears it. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the score in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** With `readOnly` it is one picture, which can show a fraction. */
export const Average: StoryObj = { render: () => <AverageExample /> };
