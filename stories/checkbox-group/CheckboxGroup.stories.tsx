import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ControlledExample from './examples/Controlled.tsx';
import ParentExample from './examples/Parent.tsx';
import HorizontalExample from './examples/Horizontal.tsx';

/** Checkboxes that share one list of values. */
const meta: Meta = {
  title: 'Components/CheckboxGroup',
  parameters: { family: 'checkbox-group', otherNames: ['checklist'] },
};

export default meta;

/** The field’s label names the group, and each option is a `FieldItem`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `value` and `onValueChange` keep the ticked values in your state, as an array. */
export const Controlled: StoryObj = { render: () => <ControlledExample /> };

/** With `allValues`, a `parent` checkbox checks and clears the rest. */
export const Parent: StoryObj = { render: () => <ParentExample /> };

/** The row wraps when it runs out of room. */
export const Horizontal: StoryObj = { render: () => <HorizontalExample /> };
