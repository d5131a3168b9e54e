import type { Meta, StoryObj } from '@storybook/react-vite';
import EventScreen from './event/NewEvent.tsx';

/** A form that creates an event, in four languages. */
const meta: Meta = { title: 'Screens/Event', parameters: { bleed: true }, tags: ['!autodocs'] };

export default meta;

/** Submit it to see the `FormData` that a server would get. */
export const Event: StoryObj = { render: () => <EventScreen /> };
