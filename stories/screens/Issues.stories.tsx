import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import IssuesScreen from './issues/Issues.tsx';

/** An issue list on `DataTable`: filters, bulk actions, row menus and a detail sheet. */
const meta: Meta = { title: 'Screens/Issues', parameters: { bleed: true }, tags: ['!autodocs'] };

export default meta;

/** The open issue is kept in the URL, so Back closes it and a copied link opens it. */
export const Issues: StoryObj = { render: () => <IssuesScreen /> };

export const DialogOpen: StoryObj = { ...Issues, play: open('click', ['dialog-trigger', 'dialog-popup']) };
