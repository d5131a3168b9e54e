import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import ValidationExample from './examples/Validation.tsx';
import ButtonFieldExample from './examples/ButtonField.tsx';
import InputFieldExample from './examples/InputField.tsx';
import ClearableExample from './examples/Clearable.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A date field with a calendar in a popover. It takes the variables of DateField, Calendar and Popover. */
const meta: Meta = {
  title: 'Components/DatePicker',
  parameters: { family: 'date-picker', otherNames: ['calendar input'] },
};

export default meta;

/** Type the date, or open the calendar with the button or Alt and the down arrow. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['date-picker-trigger', 'date-picker-popup']),
};

/** `value` and `onValueChange` keep the date in your state, as ISO text or `null`. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** `required`, `min`, `max` and `isDateUnavailable` each have a message. */
export const Validation: StoryObj = { render: () => <ValidationExample /> };

/** `field` replaces the box. `useDatePickerContext()` gives it what it needs. */
export const ButtonField: StoryObj = {
  render: () => <ButtonFieldExample />,
  play: open('click', ['date-picker-trigger', 'date-picker-popup']),
};

/** A read-only input that opens the calendar. */
export const InputField: StoryObj = { render: () => <InputFieldExample /> };

/** Children replace what is inside the box. */
export const Clearable: StoryObj = { render: () => <ClearableExample /> };

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
