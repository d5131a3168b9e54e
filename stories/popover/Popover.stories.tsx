import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import ModalExample from './examples/Modal.tsx';
import SharedHandleExample from './examples/SharedHandle.tsx';
import ControlledExample from './examples/Controlled.tsx';
import PlaygroundExample from './examples/Playground.tsx';

/** A panel beside the button that opens it, for details and small tasks that leave the page in view. */
const meta: Meta = {
  title: 'Components/Popover',
  parameters: { family: 'popover', otherNames: ['flyout', 'popup', 'popper'] },
};

export default meta;

/** The title names the popover, and the description is announced after it. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['popover-trigger', 'popover-popup']),
};

/** With `modal` and a close button, focus stays inside and the page does not scroll. */
export const Modal: StoryObj = {
  render: () => <ModalExample />,
  play: open('click', ['popover-trigger', 'popover-popup']),
};

/** Triggers that share a handle share one popover, and each hands it a typed payload. */
export const SharedHandle: StoryObj = {
  render: () => <SharedHandleExample />,
  play: open('click', ['popover-trigger', 'popover-popup']),
};

/** With several triggers, control `triggerId` along with `open`. */
export const Controlled: StoryObj = {
  render: () => <ControlledExample />,
  play: open('click', ['popover-trigger', 'popover-popup']),
};

/** Held open, for tuning. */
export const Playground: StoryObj = { tags: ['!dev'], render: () => <PlaygroundExample /> };
