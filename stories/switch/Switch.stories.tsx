import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import SettingsExample from './examples/Settings.tsx';

/** A setting that is on or off. */
const meta: Meta = { title: 'Components/Switch', parameters: { family: 'switch' } };

export default meta;

/** Written before its label, it stands beside it. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** Written after its label, it goes to the end of the row. */
export const Settings: StoryObj = { render: () => <SettingsExample /> };
