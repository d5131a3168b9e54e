import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import SendingExample from './examples/Sending.tsx';
import StatusesExample from './examples/Statuses.tsx';
import { pretend } from './pretend.ts';

/** A drop zone or a button over a real file input, with a list of its files. The app does the sending. */
const meta: Meta = {
  title: 'Components/FileUpload',
  parameters: { family: 'file-upload', otherNames: ['dropzone', 'file input', 'file picker', 'attachment'] },
};

export default meta;

/** Drop, choose or paste. The files are in the form’s `FormData`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the files in your state. Here it is a button, for one file. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** `getStatus` gives each row its progress, its tick or its error. */
export const Statuses: StoryObj = { render: () => <StatusesExample /> };

/** Each file is sent as it is added. Under `npm start` a local server takes them; a built site only pretends. */
export const Sending: StoryObj = { render: () => <SendingExample send={import.meta.env.DEV ? undefined : pretend} /> };
