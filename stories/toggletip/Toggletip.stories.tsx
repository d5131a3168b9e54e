import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import WithLinkExample from './examples/WithLink.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** Help behind an info button. It works by mouse, touch, keyboard and screen reader. */
const meta: Meta = {
  title: 'Components/Toggletip',
  parameters: { family: 'toggletip', otherNames: ['info tip', 'contextual help'] },
};

export default meta;

/** Focus stays on the button while a live region announces the text. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['toggletip-trigger', 'toggletip-popup']),
};

/** Tab moves from the button to a link inside. */
export const WithLink: StoryObj = {
  render: () => <WithLinkExample />,
  play: open('click', ['toggletip-trigger', 'toggletip-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
