import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import TypesExample from './examples/Types.tsx';
import ProgressExample from './examples/Progress.tsx';
import PositionsExample from './examples/Positions.tsx';
import AnchoredExample from './examples/Anchored.tsx';
import PartsExample from './examples/Parts.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A brief message that needs no answer. Render `Toaster` once, then call `toast()` from anywhere. */
const meta: Meta = {
  title: 'Components/Toast',
  parameters: {
    family: 'toast',
    otherNames: ['snackbar', 'notification', 'sonner', 'flash message'],
    docs: { story: { inline: false, height: '16rem' } },
  },
};

export default meta;

/** The timer waits while the pointer or focus is on the stack. F6 moves focus to it. */
export const Basic: StoryObj = { render: () => <BasicExample />, play: open('click', ['button-root', 'toast-root']) };

/** Each type has its icon. Toasts stack, and spread under the pointer. */
export const Types: StoryObj = { render: () => <TypesExample />, play: open('click', ['button-root', 'toast-root']) };

/** `toast.promise` follows the work in one toast. */
export const Progress: StoryObj = {
  render: () => <ProgressExample />,
  play: open('click', ['button-root', 'toast-root']),
};

/** `start` and `end` follow the direction of the text. */
export const Positions: StoryObj = {
  render: () => <PositionsExample />,
  play: open('click', ['button-root', 'toast-root']),
};

/** With `anchor`, a toast appears beside an element. */
export const Anchored: StoryObj = {
  render: () => <AnchoredExample />,
  play: open('click', ['button-root', 'toast-root']),
};

/** Base UI's manager and parts, for a layout of your own. */
export const Parts: StoryObj = { render: () => <PartsExample />, play: open('click', ['button-root', 'toast-root']) };

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
