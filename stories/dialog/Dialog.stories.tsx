import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import SizesExample from './examples/Sizes.tsx';
import LongContentExample from './examples/LongContent.tsx';
import NestedExample from './examples/Nested.tsx';
import NonModalExample from './examples/NonModal.tsx';
import InTheUrlExample from './examples/InTheUrl.tsx';
import ResponsiveExample from './examples/Responsive.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A window above the page that holds focus until it is closed. */
const meta: Meta = {
  title: 'Components/Dialog',
  parameters: { family: 'dialog', otherNames: ['modal', 'lightbox', 'overlay'] },
};

export default meta;

/** `DialogAction` is a `Button` that also closes the dialog. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['dialog-trigger', 'dialog-popup']),
};

/** One dialog for several triggers: each hands it a typed `payload`. */
export const Sizes: StoryObj = {
  render: () => <SizesExample />,
  play: open('click', ['dialog-trigger', 'dialog-popup']),
};

/** The body scrolls while the header and footer stay, with no CSS of yours. */
export const LongContent: StoryObj = {
  render: () => <LongContentExample />,
  play: open('click', ['dialog-trigger', 'dialog-popup']),
};

/** A dialog steps back while one inside it is open. */
export const Nested: StoryObj = {
  render: () => <NestedExample />,
  play: open('click', ['dialog-trigger', 'dialog-popup'], ['dialog-trigger', 'dialog-popup']),
};

/** With `modal={false}` and no backdrop, the page stays usable. */
export const NonModal: StoryObj = {
  render: () => <NonModalExample />,
  play: open('click', ['dialog-trigger', 'dialog-popup']),
};

/** With `paramName`, a link opens it and Back closes it. AlertDialog, Sheet and Drawer take it too. */
export const InTheUrl: StoryObj = { render: () => <InTheUrlExample /> };

/** With `responsive`, it is a sheet along the bottom of a phone's screen. */
export const Responsive: StoryObj = { render: () => <ResponsiveExample /> };

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
