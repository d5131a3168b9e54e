import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';

/** A checkbox as a card, for options that need a description. */
const meta: Meta = {
  title: 'Components/CheckboxCard',
  parameters: { family: 'checkbox-card', otherNames: ['checkbox cards', 'choice card', 'checkbox tile'] },
};

export default meta;

/** Cards go straight in a `CheckboxGroup`, with no `FieldItem`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** Alone, it takes `checked` and `onCheckedChange`. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };
