import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import PresetsExample from './examples/Presets.tsx';

/** A start and an end date with a calendar in a popover. It takes DatePicker's props and parts. */
const meta: Meta = {
  title: 'Components/DateRangePicker',
  parameters: { family: 'date-range-picker', otherNames: ['range picker', 'period picker'] },
};

export default meta;

/** The value is `{ start, end }`, or `null` until both are there. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['date-picker-trigger', 'date-picker-popup']),
};

/** `value` and `onValueChange` keep `{ start, end }`, or `null`, in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** `presets` stand beside the calendar. `months={2}` falls to one on a phone. */
export const Presets: StoryObj = {
  render: () => <PresetsExample />,
  play: open('click', ['date-picker-trigger', 'date-picker-popup']),
};
