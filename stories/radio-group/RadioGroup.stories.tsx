import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import HorizontalExample from './examples/Horizontal.tsx';

/** Radios of which one can be chosen. The arrow keys move the choice. */
const meta: Meta = {
  title: 'Components/RadioGroup',
  parameters: { family: 'radio-group', otherNames: ['radio buttons', 'choice group'] },
};

export default meta;

/** It can be a `Fieldset`, with a legend for its name. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the choice in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** A row of options, here with an error. */
export const Horizontal: StoryObj = { render: () => <HorizontalExample /> };
