import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import StatesExample from './examples/States.tsx';

/** A box that is checked, unchecked or indeterminate. */
const meta: Meta = { title: 'Components/Checkbox', parameters: { family: 'checkbox', otherNames: ['tick box'] } };

export default meta;

/** In a `Field`, the label and description line up beside it. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `checked` and `onCheckedChange` keep it in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** Unchecked, indeterminate, read-only, disabled and invalid. */
export const States: StoryObj = { render: () => <StatesExample /> };
