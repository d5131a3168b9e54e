import type { Meta, StoryObj } from '@storybook/react-vite';
import LineExample from './examples/Line.tsx';
import ControlledExample from './examples/Controlled.tsx';
import PillExample from './examples/Pill.tsx';
import VerticalExample from './examples/Vertical.tsx';
import OverflowingExample from './examples/Overflowing.tsx';

/** Several panels in one place, one shown at a time. */
const meta: Meta = { title: 'Components/Tabs', parameters: { family: 'tabs', otherNames: ['tab bar', 'tab list'] } };

export default meta;

/** The indicator moves to the active tab. */
export const Line: StoryObj = { render: () => <LineExample /> };

/** `value` and `onValueChange` keep the active tab in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** For switching a view inside a page. */
export const Pill: StoryObj = { render: () => <PillExample /> };

/** The up and down keys then move between tabs. */
export const Vertical: StoryObj = { render: () => <VerticalExample /> };

/** A list that does not fit scrolls, and keeps the focused tab in view. */
export const Overflowing: StoryObj = { render: () => <OverflowingExample /> };
