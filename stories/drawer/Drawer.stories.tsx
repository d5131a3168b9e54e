import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import SidesExample from './examples/Sides.tsx';
import SnapPointsExample from './examples/SnapPoints.tsx';
import NestedExample from './examples/Nested.tsx';
import SwipeToOpenExample from './examples/SwipeToOpen.tsx';
import IndentExample from './examples/Indent.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A panel at an edge of the window that follows a swipe. Its variables fall back to Sheet's and Dialog's. */
const meta: Meta = {
  title: 'Components/Drawer',
  parameters: { family: 'drawer', otherNames: ['bottom sheet', 'vaul', 'action sheet'] },
};

export default meta;

/** Swipe it down to close it. It keeps clear of a phone's keyboard. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['drawer-trigger', 'drawer-popup']),
};

/** `side` goes on `Drawer`, as it also sets the direction of the swipe. */
export const Sides: StoryObj = {
  render: () => <SidesExample />,
  play: open('click', ['drawer-trigger', 'drawer-popup']),
};

/** It rests at each snap point, with all its content in reach. */
export const SnapPoints: StoryObj = {
  render: () => <SnapPointsExample />,
  play: open('click', ['drawer-trigger', 'drawer-popup']),
};

/** A drawer steps back while one inside it is open. */
export const Nested: StoryObj = {
  render: () => <NestedExample />,
  play: open('click', ['drawer-trigger', 'drawer-popup'], ['drawer-trigger', 'drawer-popup']),
};

/** `DrawerSwipeArea` opens it on a swipe from the window's edge. */
export const SwipeToOpen: StoryObj = {
  render: () => <SwipeToOpenExample />,
  play: open('click', ['drawer-trigger', 'drawer-popup']),
};

/** The page inside `DrawerIndent` steps back. */
export const Indent: StoryObj = {
  render: () => <IndentExample />,
  play: open('click', ['drawer-trigger', 'drawer-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
