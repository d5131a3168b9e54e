import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import VerticalExample from './examples/Vertical.tsx';

/** Toggles of which one, or several, can be pressed. Arrow keys move between them. */
const meta: Meta = { title: 'Components/ToggleGroup', parameters: { family: 'toggle-group' } };

export default meta;

/** Outlined toggles join into one control. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** The up and down keys then move between them. */
export const Vertical: StoryObj = { render: () => <VerticalExample /> };
