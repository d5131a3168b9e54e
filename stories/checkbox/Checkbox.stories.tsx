import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import StatesExample from './examples/States.tsx';

/** A box that is checked, unchecked or indeterminate. */
const meta: Meta = { title: 'Components/Checkbox', parameters: { family: 'checkbox' } };

export default meta;

/** In a `Field`, the label and description line up beside it. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** Unchecked, indeterminate, read-only, disabled and invalid. */
export const States: StoryObj = { render: () => <StatesExample /> };
