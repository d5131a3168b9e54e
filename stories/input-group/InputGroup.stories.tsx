import type { Meta, StoryObj } from '@storybook/react-vite';
import AddonsExample from './examples/Addons.tsx';
import ButtonsExample from './examples/Buttons.tsx';
import StatesExample from './examples/States.tsx';

/** An input with icons, text and buttons at either end, in one box. */
const meta: Meta = {
  title: 'Components/InputGroup',
  parameters: { family: 'input-group', otherNames: ['adornment', 'addon', 'prefix', 'suffix'] },
};

export default meta;

/** Parts stand in the order in which they are written. */
export const Addons: StoryObj = { render: () => <AddonsExample /> };

/** A button with an `aria-label` is a square for an icon. */
export const Buttons: StoryObj = { render: () => <ButtonsExample /> };

/** The box takes its state from the input. */
export const States: StoryObj = { render: () => <StatesExample /> };
