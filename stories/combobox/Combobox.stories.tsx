import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import MultipleExample from './examples/Multiple.tsx';
import GroupsExample from './examples/Groups.tsx';
import CustomRowsExample from './examples/CustomRows.tsx';
import AsyncExample from './examples/Async.tsx';
import InputInPopupExample from './examples/InputInPopup.tsx';
import VirtualizedExample from './examples/Virtualized.tsx';
import StatesExample from './examples/States.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** Chooses from a long list that typing narrows. For free text with suggestions, use Autocomplete. */
const meta: Meta = {
  title: 'Components/Combobox',
  parameters: { family: 'combobox', otherNames: ['searchable select', 'multiselect', 'chip input', 'tag picker'] },
};

export default meta;

/** An option stores its `value` and shows its `label`, as in Select. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['combobox-trigger', 'combobox-popup']),
};

/** `value` and `onValueChange` keep the choice in your state. `null` is no choice. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** With `multiple`, each value is a chip. Backspace removes the last, and the arrow keys reach the others. */
export const Multiple: StoryObj = {
  render: () => <MultipleExample />,
  play: open('click', ['combobox-trigger', 'combobox-popup']),
};

/** A group is `{ label, items }`. One with no match is left out. */
export const Groups: StoryObj = {
  render: () => <GroupsExample />,
  play: open('click', ['combobox-trigger', 'combobox-popup']),
};

/** `createComboboxItems` reads records of any shape, and a function makes each row. */
export const CustomRows: StoryObj = {
  render: () => <CustomRowsExample />,
  play: open('click', ['combobox-trigger', 'combobox-popup']),
};

/** A server does the filtering. A chosen value keeps its label when the results no longer hold it. */
export const Async: StoryObj = {
  render: () => <AsyncExample />,
  play: open('click', ['combobox-trigger', 'combobox-popup']),
};

/** A `ComboboxTrigger` looks like a Select, and the input goes in the popup. */
export const InputInPopup: StoryObj = {
  render: () => <InputInPopupExample />,
  play: open('click', ['combobox-trigger', 'combobox-popup']),
};

/** 10,000 options on @tanstack/react-virtual. Only the rows in view are rendered. */
export const Virtualized: StoryObj = {
  render: () => <VirtualizedExample />,
  play: open('click', ['combobox-trigger', 'combobox-popup']),
};

/** Three sizes, and the states that every control shares. */
export const States: StoryObj = { render: () => <StatesExample /> };

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
