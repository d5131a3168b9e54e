import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';

/** An option of a radio group as a card, for plans and the like. */
const meta: Meta = {
  title: 'Components/RadioCard',
  parameters: { family: 'radio-card', otherNames: ['radio cards', 'choice card', 'radio tile'] },
};

export default meta;

/** Cards go straight in a `RadioGroup`, with no `FieldItem`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** The group holds the value. In a horizontal one, the cards share the row. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };
