import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';

/** A date and time field with a calendar and the time in a popover. It takes DatePicker's props and parts. */
const meta: Meta = {
  title: 'Components/DateTimePicker',
  parameters: { family: 'date-time-picker', otherNames: ['datetime picker', 'schedule'] },
};

export default meta;

/** Choosing a day keeps the time, and leaves the popup open for it. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['date-picker-trigger', 'date-picker-popup']),
};

/** With `timeZone` the value is an instant. It may be given at any offset. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };
