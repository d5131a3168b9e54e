import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import VerticalExample from './examples/Vertical.tsx';

/** Toggles of which one, or several, can be pressed. Arrow keys move between them. */
const meta: Meta = {
  title: 'Components/ToggleGroup',
  parameters: { family: 'toggle-group', otherNames: ['segmented control', 'segmented buttons'] },
};

export default meta;

/** Outlined toggles join into one control. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` is an array. Ignore an empty one, and one toggle always stays pressed. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** The up and down keys then move between them. */
export const Vertical: StoryObj = { render: () => <VerticalExample /> };
