import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import SettingsScreen from './settings/Settings.tsx';

/** A settings page: tabs, a validated form, a confirmation and toasts. */
const meta: Meta = { title: 'Screens/Settings', parameters: { bleed: true }, tags: ['!autodocs'] };

export default meta;

/** The username `admin` is taken, so saving it shows an error from the server. */
export const Settings: StoryObj = { render: () => <SettingsScreen /> };

export const SelectOpen: StoryObj = { ...Settings, play: open('click', ['select-trigger', 'select-popup']) };
