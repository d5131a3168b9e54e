import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import SplitExample from './examples/Split.tsx';

/** Joins buttons into one shape. For a choice that stays pressed, use ToggleGroup. */
const meta: Meta = {
  title: 'Components/ButtonGroup',
  parameters: { family: 'button-group', otherNames: ['split button'] },
};

export default meta;

/** Give the buttons one `variant` and height. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** A split button is the main action beside a menu of the others. */
export const Split: StoryObj = { render: () => <SplitExample /> };
