import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import SecondsExample from './examples/Seconds.tsx';

/** A time of day in sections. It takes DateField's parts and variables. */
const meta: Meta = {
  title: 'Components/TimeField',
  parameters: { family: 'time-field', otherNames: ['time picker', 'time input'] },
};

export default meta;

/** The value has 24 hours, whatever the locale shows. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the time in your state, as ISO text or `null`. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** `granularity` adds seconds, and `hourCycle` overrides the locale. */
export const Seconds: StoryObj = { render: () => <SecondsExample /> };
