import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import CustomRowsExample from './examples/CustomRows.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** Finds and runs commands by typing: an Autocomplete in a Dialog. */
const meta: Meta = {
  title: 'Components/CommandPalette',
  parameters: { family: 'command-palette', otherNames: ['cmdk', 'spotlight', 'command menu', 'quick search'] },
};

export default meta;

/** Commands are data. `hotkey` opens the palette from anywhere; a `shortcut` is only shown. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['command-palette-trigger', 'command-palette-popup']),
};

/** A function makes each row, and one `onSelect` hears them all. */
export const CustomRows: StoryObj = {
  render: () => <CustomRowsExample />,
  play: open('click', ['command-palette-trigger', 'command-palette-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
