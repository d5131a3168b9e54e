import type { Meta, StoryObj } from '@storybook/react-vite';
import { open } from '../play.ts';
import BasicExample from './examples/Basic.tsx';

/** Asks a question from code, and waits for the answer. It looks like AlertDialog, and takes its variables. */
const meta: Meta = {
  title: 'Components/Confirm',
  parameters: { family: 'confirm', otherNames: ['popconfirm', 'prompt'] },
};

export default meta;

/** Put one `ConfirmProvider` around the app. `confirm()` resolves to `true` or `false`. */
export const Basic: StoryObj = {
  render: () => <BasicExample />,
  play: open('click', ['button-root', 'alert-dialog-popup']),
};
