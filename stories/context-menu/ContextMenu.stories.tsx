import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ChoicesExample from './examples/Choices.tsx';
import OwnElementExample from './examples/OwnElement.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A menu that opens at the pointer, by right click or long press. Few people look for one, so offer its actions somewhere visible too. Its items are Menu's, and either name works in either popup. */
const meta: Meta = {
  title: 'Components/ContextMenu',
  parameters: { family: 'context-menu', otherNames: ['right-click menu'] },
};

export default meta;

/** The keyboard's menu key opens it too. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: async (context) => {
    await open('rightClick', ['context-menu-trigger', 'context-menu-popup'])(context);
    await open('click', ['context-menu-submenu-trigger', 'context-menu-popup'])(context);
  },
};

/** Checkbox and radio items, and an arrow that points at the press. */
export const Choices: StoryObj = {
  render: () => <ChoicesExample />,
  play: open('rightClick', ['context-menu-trigger', 'context-menu-popup']),
};

/** With `render`, the trigger is your element and adds no look. */
export const OwnElement: StoryObj = {
  render: () => <OwnElementExample />,
  play: open('rightClick', ['context-menu-trigger', 'context-menu-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
