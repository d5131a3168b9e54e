import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import LimitsExample from './examples/Limits.tsx';
import RangeExample from './examples/Range.tsx';

/** A month of days to choose one, or a range, from. */
const meta: Meta = {
  title: 'Components/Calendar',
  parameters: { family: 'calendar', otherNames: ['day picker', 'month view'] },
};

export default meta;

/** Arrow keys move by day, Page Up and Page Down by month, and with Shift by year. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the day in your state, as ISO text. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** Days outside `min` and `max` are out of reach. Unavailable ones are struck through. */
export const Limits: StoryObj = { render: () => <LimitsExample /> };

/** `RangeCalendar` takes two presses, or one drag. */
export const Range: StoryObj = { render: () => <RangeExample /> };
