import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ChoicesExample from './examples/Choices.tsx';
import VerticalExample from './examples/Vertical.tsx';
import DetachedTriggerExample from './examples/DetachedTrigger.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** The menus of a desktop application, as one tab stop. For a site's links, use a navigation menu. Its items are Menu's, and either name works in either popup. */
const meta: Meta = { title: 'Components/Menubar', parameters: { family: 'menubar', otherNames: ['application menu'] } };

export default meta;

/** Once a menu is open, hover and the arrow keys move to the next. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['menubar-trigger', 'menubar-popup'], ['menubar-submenu-trigger', 'menubar-popup']),
};

/** Checkbox and radio items, and a disabled menu. */
export const Choices: StoryObj = {
  render: () => <ChoicesExample />,
  play: open('click', ['menubar-trigger', 'menubar-popup']),
};

/** A vertical bar opens its menus to the side. */
export const Vertical: StoryObj = {
  render: () => <VerticalExample />,
  play: open('click', ['menubar-trigger', 'menubar-popup']),
};

/** A handle joins a trigger in the bar to a menu that is written elsewhere. */
export const DetachedTrigger: StoryObj = {
  render: () => <DetachedTriggerExample />,
  play: open('click', ['menubar-trigger', 'menubar-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
