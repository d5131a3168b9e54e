import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import SidesExample from './examples/Sides.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A dialog along one edge of the window. Its variables fall back to Dialog's. */
const meta: Meta = {
  title: 'Components/Sheet',
  parameters: { family: 'sheet', otherNames: ['side panel', 'offcanvas', 'slide-over'] },
};

export default meta;

/** It comes from the end of the line: the right, or the left in a right-to-left theme. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['sheet-trigger', 'sheet-popup']),
};

/** `side` takes a physical edge, or an inline one that follows the direction. */
export const Sides: StoryObj = {
  render: () => <SidesExample />,
  play: open('click', ['sheet-trigger', 'sheet-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
