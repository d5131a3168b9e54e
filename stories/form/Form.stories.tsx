import type { Meta, StoryObj } from '@storybook/react-vite';
import ActionExample from './examples/Action.tsx';
import BasicExample from './examples/Basic.tsx';
import ReactHookFormExample from './examples/ReactHookForm.tsx';
import ServerErrorsExample from './examples/ServerErrors.tsx';
import TanStackFormExample from './examples/TanStackForm.tsx';

/** Validates its fields on submit, focuses the first invalid one, and spaces them evenly. */
const meta: Meta = { title: 'Components/Form', parameters: { family: 'form', otherNames: ['validation'] } };

export default meta;

/** `onFormSubmit` gets the values by name. A reset returns every control to its default and clears the errors. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `errors` holds messages by field name. Each goes when its field changes. */
export const ServerErrors: StoryObj = { render: () => <ServerErrorsExample /> };

/** React 19 resets the form after an action. To keep what was typed, return it and use it as the default. */
export const Action: StoryObj = { render: () => <ActionExample /> };

/** `Controller` gives the field its state, and the control its value and the `ref` that a failed submit focuses. */
export const ReactHookForm: StoryObj = { render: () => <ReactHookFormExample /> };

/** `form.Field` gives the field its state, and the control its value. */
export const TanStackForm: StoryObj = { name: 'TanStack Form', render: () => <TanStackFormExample /> };
