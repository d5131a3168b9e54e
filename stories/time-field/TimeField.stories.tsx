import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import SecondsExample from './examples/Seconds.tsx';

/** A time of day in sections. It takes DateField's parts and variables. */
const meta: Meta = { title: 'Components/TimeField', parameters: { family: 'time-field' } };

export default meta;

/** The value has 24 hours, whatever the locale shows. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `granularity` adds seconds, and `hourCycle` overrides the locale. */
export const Seconds: StoryObj = { render: () => <SecondsExample /> };
