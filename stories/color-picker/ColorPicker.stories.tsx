import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import CompactExample from './examples/Compact.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A field that takes any CSS colour, with an area, sliders, swatches and the eyedropper. It takes the variables of Input and Popover. */
const meta: Meta = {
  title: 'Components/ColorPicker',
  parameters: { family: 'color-picker', otherNames: ['colour picker', 'color input', 'swatch', 'eyedropper'] },
};

export default meta;

/** Type or paste any CSS colour, or open the swatch. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['color-picker-trigger', 'color-picker-popup']),
};

/** `onValueChange` gives hex, or `null`. Without `withAlpha`, it always has six digits. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** Without `withInput` it is the swatch alone, and the text field is in the popup. */
export const Compact: StoryObj = { render: () => <CompactExample /> };

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
