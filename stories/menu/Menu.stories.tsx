import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ChoicesExample from './examples/Choices.tsx';
import IconsExample from './examples/Icons.tsx';
import SubmenuExample from './examples/Submenu.tsx';
import OpenOnHoverExample from './examples/OpenOnHover.tsx';
import FilterExample from './examples/Filter.tsx';
import SharedHandleExample from './examples/SharedHandle.tsx';
import OpensDialogExample from './examples/OpensDialog.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A list of actions that opens from a button. To choose a value for a form, use a select. */
const meta: Meta = {
  title: 'Components/Menu',
  parameters: { family: 'menu', otherNames: ['dropdown', 'dropdown menu', 'action menu', 'overflow menu'] },
};

export default meta;

/** Actions, shortcuts, a link, and a disabled and a destructive item. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['menu-trigger', 'menu-popup']),
};

/** Checkbox and radio items draw their own indicators, and leave the menu open. */
export const Choices: StoryObj = {
  render: () => <ChoicesExample />,
  play: open('click', ['menu-trigger', 'menu-popup']),
};

/** The text helpers set an icon beside a label. `indicator="end"` moves the tick out of its way. */
export const Icons: StoryObj = {
  render: () => <IconsExample />,
  play: open('click', ['menu-trigger', 'menu-popup']),
};

/** A submenu opens on hover, on a press, or with the arrow key that points at it. */
export const Submenu: StoryObj = {
  render: () => <SubmenuExample />,
  play: open('click', ['menu-trigger', 'menu-popup'], ['menu-submenu-trigger', 'menu-popup']),
};

/** With `openOnHover` a press still opens it, so touch and keyboard work too. */
export const OpenOnHover: StoryObj = {
  render: () => <OpenOnHoverExample />,
  play: open('hover', ['menu-trigger', 'menu-popup']),
};

/** Inside a `MenuFilterProvider`, typing narrows the list. Base UI marks filtering as a preview. */
export const Filter: StoryObj = {
  render: () => <FilterExample />,
  play: open('click', ['menu-trigger', 'menu-popup']),
};

/** Triggers that share a handle share one menu, and each gives it a typed payload. */
export const SharedHandle: StoryObj = {
  render: () => <SharedHandleExample />,
  play: open('click', ['menu-trigger', 'menu-popup']),
};

/** Keep the dialog outside the menu. When it closes, focus returns to the menu's trigger. */
export const OpensDialog: StoryObj = {
  render: () => <OpensDialogExample />,
  play: open('click', ['menu-trigger', 'menu-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
