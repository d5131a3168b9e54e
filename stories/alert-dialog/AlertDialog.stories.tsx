import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import SharedHandleExample from './examples/SharedHandle.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A question that must be answered. Its variables fall back to Dialog's. */
const meta: Meta = {
  title: 'Components/AlertDialog',
  parameters: { family: 'alert-dialog', otherNames: ['confirmation dialog', 'confirm modal'] },
};

export default meta;

/** Focus starts on the safe choice. Escape declines; a press outside does nothing. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['alert-dialog-trigger', 'alert-dialog-popup']),
};

/** One dialog for every row: each trigger hands it a typed `payload`. */
export const SharedHandle: StoryObj = {
  render: () => <SharedHandleExample />,
  play: open('click', ['alert-dialog-trigger', 'alert-dialog-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
