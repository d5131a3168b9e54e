import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import RangeExample from './examples/Range.tsx';
import VerticalExample from './examples/Vertical.tsx';
import StatesExample from './examples/States.tsx';
import ComposedExample from './examples/Composed.tsx';

/** A number or a range, chosen by dragging or with the arrow keys. */
const meta: Meta = {
  title: 'Components/Slider',
  parameters: { family: 'slider', otherNames: ['range input', 'range slider'] },
};

export default meta;

/** It draws its own track and thumb. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the number in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** An array gives a thumb for each value. `SliderLabel` and `SliderValue` share a row. */
export const Range: StoryObj = { render: () => <RangeExample /> };

/** It is 10rem tall until you give it a height. */
export const Vertical: StoryObj = { render: () => <VerticalExample /> };

/** Disabled and invalid, from the `Field` around it. */
export const States: StoryObj = { render: () => <StatesExample /> };

/** Every inner part can be written out. */
export const Composed: StoryObj = { render: () => <ComposedExample /> };
