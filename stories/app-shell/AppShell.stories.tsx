import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import BelowHeaderExample from './examples/BelowHeader.tsx';

/** The frame of an app: a header, sidebars and the main content, with their landmarks and a skip link. */
const meta: Meta = {
  title: 'Components/AppShell',
  parameters: { family: 'app-shell', bleed: true, otherNames: ['layout', 'dashboard', 'app bar', 'skip link'] },
};

export default meta;

/** A sidebar before the header takes the full height. The page scrolls, and both stay in view. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** Sidebars after the header stand below it. With `scroll="main"` the shell keeps its height. */
export const BelowHeader: StoryObj = { render: () => <BelowHeaderExample /> };
