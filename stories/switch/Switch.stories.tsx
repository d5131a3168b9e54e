import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import SettingsExample from './examples/Settings.tsx';

/** A setting that is on or off. */
const meta: Meta = { title: 'Components/Switch', parameters: { family: 'switch', otherNames: ['toggle switch'] } };

export default meta;

/** Written before its label, it stands beside it. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `checked` and `onCheckedChange` keep it in your state. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** Written after its label, it goes to the end of the row. */
export const Settings: StoryObj = { render: () => <SettingsExample /> };
