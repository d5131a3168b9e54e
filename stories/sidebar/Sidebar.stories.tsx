import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';

/** Navigation at the side of a page, a dialog or a card. It collapses to icons or out of sight, and is a drawer in a narrow window. */
const meta: Meta = {
  title: 'Components/Sidebar',
  parameters: { family: 'sidebar', otherNames: ['navbar', 'side nav', 'navigation rail', 'sider'] },
};

export default meta;

/** It needs no provider: a trigger finds the nearest sidebar. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** Collapsed to icons, each item has a hint, and a submenu opens as a menu. `breakpoint="base"` keeps it in the page at every width. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };
