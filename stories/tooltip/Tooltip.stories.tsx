import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ToolbarExample from './examples/Toolbar.tsx';
import SidesExample from './examples/Sides.tsx';
import SharedHandleExample from './examples/SharedHandle.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A short label that shows on hover and on keyboard focus. Touch screens never show it, so keep what people must know elsewhere. */
const meta: Meta = {
  title: 'Components/Tooltip',
  parameters: { family: 'tooltip', otherNames: ['tip', 'hover text'] },
};

export default meta;

/** While open, the tooltip describes its trigger, unless it only repeats its name. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('hover', ['tooltip-trigger', 'tooltip-popup']),
};

/** Inside a `TooltipProvider`, the next tooltip opens at once. */
export const Toolbar: StoryObj = {
  render: () => <ToolbarExample />,
  play: open('hover', ['tooltip-trigger', 'tooltip-popup']),
};

/** `side` is a wish: the tooltip flips when there is no room. */
export const Sides: StoryObj = {
  render: () => <SidesExample />,
  play: open('hover', ['tooltip-trigger', 'tooltip-popup']),
};

/** Triggers that share a handle share one tooltip, which glides between them. */
export const SharedHandle: StoryObj = {
  render: () => <SharedHandleExample />,
  play: open('hover', ['tooltip-trigger', 'tooltip-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
