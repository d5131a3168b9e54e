import type { Meta, StoryObj } from '@storybook/react-vite';
import InboxScreen from './inbox/Inbox.tsx';

/** A support inbox: resizable panels, a chat that follows new messages, and the customer in a second sidebar. */
const meta: Meta = { title: 'Screens/Inbox', parameters: { bleed: true }, tags: ['!autodocs'] };

export default meta;

/** Enter sends a reply, and each customer answers your first. In a narrow window, the list and the chat take turns. */
export const Inbox: StoryObj = { render: () => <InboxScreen /> };
