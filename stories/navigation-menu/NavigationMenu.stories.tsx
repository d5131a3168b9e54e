import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import VerticalExample from './examples/Vertical.tsx';
import NestedExample from './examples/Nested.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A site's links, some of which open panels of further links. The root renders the one popup that they share, so placement props and slots go on it. */
const meta: Meta = {
  title: 'Components/NavigationMenu',
  parameters: { family: 'navigation-menu', otherNames: ['navbar', 'mega menu'] },
};

export default meta;

/** Panels open on hover or press. `active` marks the link to the current page. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['navigation-menu-trigger', 'navigation-menu-popup']),
};

/** A vertical menu opens its panels to the side. */
export const Vertical: StoryObj = {
  render: () => <VerticalExample />,
  play: open('click', ['navigation-menu-trigger', 'navigation-menu-popup']),
};

/** With `withPopup={false}`, a menu shows its content in its own `NavigationMenuViewport`. */
export const Nested: StoryObj = {
  render: () => <NestedExample />,
  play: open('click', ['navigation-menu-trigger', 'navigation-menu-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
