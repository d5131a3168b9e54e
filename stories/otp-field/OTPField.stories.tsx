import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import GroupedExample from './examples/Grouped.tsx';
import ComposedExample from './examples/Composed.tsx';
import StatesExample from './examples/States.tsx';

/** A one-time code, with one box for each character. It takes a pasted or autofilled code whole. */
const meta: Meta = {
  title: 'Components/OTPField',
  parameters: { family: 'otp-field', otherNames: ['pin input', 'one-time code', 'verification code'] },
};

export default meta;

/** `length` is all that it needs. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the code in your state, as text. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** `groupSize` adds dashes, and `validationType` lets letters in. */
export const Grouped: StoryObj = { render: () => <GroupedExample /> };

/** Children replace the default boxes. */
export const Composed: StoryObj = { render: () => <ComposedExample /> };

/** Read-only and invalid. */
export const States: StoryObj = { render: () => <StatesExample /> };
