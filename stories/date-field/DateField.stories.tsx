import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import LocalesExample from './examples/Locales.tsx';
import StatesExample from './examples/States.tsx';
import ComposedExample from './examples/Composed.tsx';

/** A date that is typed, or stepped with the arrow keys, one section at a time. */
const meta: Meta = { title: 'Components/DateField', parameters: { family: 'date-field', otherNames: ['date input'] } };

export default meta;

/** The value is a plain string. In a `Field` it is labelled, described and validated. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the date in your state, as ISO text or `null`. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** `Theme`'s `locale` decides the order of the sections, the digits and the calendar system. The value stays the same. */
export const Locales: StoryObj = { render: () => <LocalesExample /> };

/** The sizes and states are those of every other control. */
export const States: StoryObj = { render: () => <StatesExample /> };

/** Children replace what is inside the box, and keep the editing. */
export const Composed: StoryObj = { render: () => <ComposedExample /> };
