import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import SharedHandleExample from './examples/SharedHandle.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A glimpse of where a link leads. Touch and screen readers get only the link, so show nothing here that its page lacks. */
const meta: Meta = {
  title: 'Components/PreviewCard',
  parameters: { family: 'preview-card', otherNames: ['hover card', 'link preview'] },
};

export default meta;

/** It opens on hover and on keyboard focus, and stays while the pointer is on it. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('hover', ['preview-card-trigger', 'preview-card-popup']),
};

/** Links that share a handle share one card, and each hands it a typed payload. */
export const SharedHandle: StoryObj = {
  render: () => <SharedHandleExample />,
  play: open('hover', ['preview-card-trigger', 'preview-card-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
