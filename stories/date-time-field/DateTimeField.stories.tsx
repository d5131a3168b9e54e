import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import ZonedExample from './examples/Zoned.tsx';

/** A date and a time in sections. It takes DateField's parts and variables. */
const meta: Meta = {
  title: 'Components/DateTimeField',
  parameters: { family: 'date-time-field', otherNames: ['datetime input', 'timestamp', 'time zone'] },
};

export default meta;

/** The value is what the clocks show, with no zone: `2026-04-03T14:30`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep it in your state, as ISO text or `null`. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** With `timeZone` the value is an instant. New York has 1:30 twice on this night, and the zone's name chooses which. */
export const Zoned: StoryObj = { render: () => <ZonedExample /> };
