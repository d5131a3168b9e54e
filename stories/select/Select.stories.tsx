import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import GroupsExample from './examples/Groups.tsx';
import MultipleExample from './examples/Multiple.tsx';
import CustomRowsExample from './examples/CustomRows.tsx';
import OverTheTriggerExample from './examples/OverTheTrigger.tsx';
import StatesExample from './examples/States.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/**
 * Chooses from a short list. For a long one, use Combobox. Unlike other popups it has no handle, because
 * Base UI's Select has none: its trigger must be inside it.
 */
const meta: Meta = {
  title: 'Components/Select',
  parameters: { family: 'select', otherNames: ['dropdown', 'listbox', 'picker'] },
};

export default meta;

/** `items` gives the trigger its text and the list its rows. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['select-trigger', 'select-popup']),
};

/** `value` and `onValueChange` keep the choice in your state. `null` is no choice. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** A group is `{ label, items }`, and any option can be `disabled`. */
export const Groups: StoryObj = {
  render: () => <GroupsExample />,
  play: open('click', ['select-trigger', 'select-popup']),
};

/** With `multiple` the value is an array, and the list stays open. A function in `SelectValue` shortens the text. */
export const Multiple: StoryObj = {
  render: () => <MultipleExample />,
  play: open('click', ['select-trigger', 'select-popup']),
};

/** Children replace the rows; `items` still labels the trigger. `alignItemWithTrigger` puts the list over it. */
export const CustomRows: StoryObj = {
  render: () => <CustomRowsExample />,
  play: open('click', ['select-trigger', 'select-popup']),
};

/** A long list over its trigger has an arrow at each end, which scrolls it on hover. */
export const OverTheTrigger: StoryObj = {
  render: () => <OverTheTriggerExample />,
  play: open('click', ['select-trigger', 'select-popup']),
};

/** Three sizes, and the states that every control shares. */
export const States: StoryObj = { render: () => <StatesExample /> };

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
