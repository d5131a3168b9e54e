import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ServerErrorsExample from './examples/ServerErrors.tsx';

/** Validates its fields on submit, focuses the first invalid one, and spaces them evenly. */
const meta: Meta = { title: 'Components/Form', parameters: { family: 'form' } };

export default meta;

/** `onFormSubmit` gets the values by name. A reset returns every control to its default and clears the errors. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `errors` holds messages by field name. Each goes when its field changes. */
export const ServerErrors: StoryObj = { render: () => <ServerErrorsExample /> };
