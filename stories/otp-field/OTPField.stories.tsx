import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import GroupedExample from './examples/Grouped.tsx';
import ComposedExample from './examples/Composed.tsx';
import StatesExample from './examples/States.tsx';

/** A one-time code, with one box for each character. It takes a pasted or autofilled code whole. */
const meta: Meta = { title: 'Components/OTPField', parameters: { family: 'otp-field' } };

export default meta;

/** `length` is all that it needs. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `groupSize` adds dashes, and `validationType` lets letters in. */
export const Grouped: StoryObj = { render: () => <GroupedExample /> };

/** Children replace the default boxes. */
export const Composed: StoryObj = { render: () => <ComposedExample /> };

/** Read-only and invalid. */
export const States: StoryObj = { render: () => <StatesExample /> };
