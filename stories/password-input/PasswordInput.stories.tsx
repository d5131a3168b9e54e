import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';

/** A password field with a button that reveals it, and a notice while Caps Lock is on. */
const meta: Meta = {
  title: 'Components/PasswordInput',
  parameters: { family: 'password-input', otherNames: ['password field', 'show password'] },
};

export default meta;

/** Submitting or resetting its form hides the password again. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the text in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };
