import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import FormatsExample from './examples/Formats.tsx';
import ComposedExample from './examples/Composed.tsx';
import StatesExample from './examples/States.tsx';

/** A number that is typed, or stepped by buttons and arrow keys. */
const meta: Meta = {
  title: 'Components/NumberField',
  parameters: { family: 'number-field', otherNames: ['number input', 'spin button', 'numeric stepper'] },
};

export default meta;

/** It draws its own input and buttons. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the number in your state. An empty field is `null`. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** `format` takes the options of `Intl.NumberFormat`, and the locale is `Theme`’s. */
export const Formats: StoryObj = { render: () => <FormatsExample /> };

/** Children replace the default parts. Here the label can be dragged, and the buttons flank the input. */
export const Composed: StoryObj = { render: () => <ComposedExample /> };

/** Read-only, disabled and invalid. */
export const States: StoryObj = { render: () => <StatesExample /> };
