import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import SizesExample from './examples/Sizes.tsx';
import StatesExample from './examples/States.tsx';

/** A one-line text field. Every other text-like control takes its look, and falls back to its variables. */
const meta: Meta = {
  title: 'Components/Input',
  parameters: { family: 'input', otherNames: ['text field', 'text input', 'text box'] },
};

export default meta;

/** A `Field` gives it its label. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the text in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** The heights are the same as a button’s. */
export const Sizes: StoryObj = { render: () => <SizesExample /> };

/** Read-only, disabled, invalid, and a file input. */
export const States: StoryObj = { render: () => <StatesExample /> };
