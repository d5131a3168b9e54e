import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import EditorScreen from './editor/Editor.tsx';

/** A Markdown editor: menubar, toolbar, hints, context menu and command palette, all fed by one list of commands. */
const meta: Meta = { title: 'Screens/Editor', parameters: { bleed: true }, tags: ['!autodocs'] };

export default meta;

/** Ctrl+K or ⌘K opens the palette. */
export const Editor: StoryObj = { render: () => <EditorScreen /> };

export const PaletteOpen: StoryObj = {
  ...Editor,
  play: open('click', ['command-palette-trigger', 'command-palette-popup']),
};
