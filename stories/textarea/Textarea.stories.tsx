import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import OneRowExample from './examples/OneRow.tsx';
import FixedExample from './examples/Fixed.tsx';
import StatesExample from './examples/States.tsx';

/** A text field of several lines that grows with its text. */
const meta: Meta = {
  title: 'Components/Textarea',
  parameters: { family: 'textarea', otherNames: ['multiline input'] },
};

export default meta;

/** It starts at `rows` lines, and scrolls beyond `maxRows`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the text in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** With one row it is as tall as an input. */
export const OneRow: StoryObj = { render: () => <OneRowExample /> };

/** `autoResize={false}` keeps the height, and adds a handle to drag. */
export const Fixed: StoryObj = { render: () => <FixedExample /> };

/** Read-only and invalid. */
export const States: StoryObj = { render: () => <StatesExample /> };
