import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import FadeExample from './examples/Fade.tsx';
import ChatExample from './examples/Chat.tsx';
import BothAxesExample from './examples/BothAxes.tsx';

/** A scrolling box with themed scrollbars. Give it a `max-height`, or put it in a flex or grid container that limits it. */
const meta: Meta = {
  title: 'Components/ScrollArea',
  parameters: { family: 'scroll-area', otherNames: ['scrollbar', 'scroll view'] },
};

export default meta;

/** The scrollbar shows on hover, on focus and while scrolling. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** Only an edge that hides content fades. */
export const Fade: StoryObj = { render: () => <FadeExample /> };

/** `contentMinWidth="fit-content"` lets wide content scroll instead of shrinking. */
export const BothAxes: StoryObj = {
  render: () => <BothAxesExample />,
  play: ({ canvasElement }) => {
    const viewport = canvasElement.querySelector('[data-slot="scroll-area-viewport"]')!;
    viewport.scrollTo(viewport.matches(':dir(rtl)') ? -100 : 100, 100);
  },
};

/** `stickToEnd` follows new messages until you scroll away, and holds your place when older ones load. */
export const Chat: StoryObj = { render: () => <ChatExample /> };
