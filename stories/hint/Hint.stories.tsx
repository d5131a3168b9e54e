import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';
import DisabledExample from './examples/Disabled.tsx';
import WithTriggerExample from './examples/WithTrigger.tsx';
import TruncatedExample from './examples/Truncated.tsx';

/** A tooltip in one line. It renders a `Tooltip`, so the `--tooltip-*` variables style it. */
const meta: Meta = { title: 'Components/Hint', parameters: { family: 'hint', otherNames: ['simple tooltip'] } };

export default meta;

/** It describes its child, or names it with `relationship="label"`. Either holds while it is closed. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('hover', ['button-root', 'tooltip-popup']),
};

/** A disabled button stays focusable, so that it can say why. */
export const Disabled: StoryObj = {
  render: () => <DisabledExample />,
  play: open('hover', ['button-root', 'tooltip-popup']),
};

/** It goes around another trigger, or inside its `render`. */
export const WithTrigger: StoryObj = {
  render: () => <WithTriggerExample />,
  play: open('hover', ['dialog-trigger', 'tooltip-popup']),
};

/** With `whenTruncated`, only a name that is cut off has a tooltip. */
export const Truncated: StoryObj = { render: () => <TruncatedExample /> };
