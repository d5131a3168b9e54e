import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';

/** A list of free text, with optional suggestions. To choose only from a list, use a Combobox with `multiple`. */
const meta: Meta = {
  title: 'Components/TagsInput',
  parameters: { family: 'tags-input', otherNames: ['tag input', 'chips input', 'token field', 'creatable'] },
};

export default meta;

/** Enter, a comma or leaving the field adds a tag. `items` suggests some. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the tags in your state. What `validate` or `max` refuses stays as text, with the reason. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };
