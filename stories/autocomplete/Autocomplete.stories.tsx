import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import GroupsExample from './examples/Groups.tsx';
import GridExample from './examples/Grid.tsx';
import StatesExample from './examples/States.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A text field with suggestions. Any text is a value; to allow only what is in the list, use Combobox. */
const meta: Meta = {
  title: 'Components/Autocomplete',
  parameters: { family: 'autocomplete', otherNames: ['typeahead', 'suggestions', 'search box'] },
};

export default meta;

/** Suggestions appear as you type, and here on a click too. With `empty={null}` the popup hides when there are none. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['autocomplete-input', 'autocomplete-popup']),
};

/** `value` and `onValueChange` keep the text in your state, typed or chosen. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** A group is `{ label, items }`. With `mode="both"` the arrow keys also complete the text. */
export const Groups: StoryObj = {
  render: () => <GroupsExample />,
  play: open('click', ['autocomplete-input', 'autocomplete-popup']),
};

/** With `grid`, the arrow keys move in rows and columns. */
export const Grid: StoryObj = {
  render: () => <GridExample />,
  play: open('click', ['autocomplete-trigger', 'autocomplete-popup']),
};

/** It shares the states of every control. */
export const States: StoryObj = { render: () => <StatesExample /> };

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
