import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import ParentExample from './examples/Parent.tsx';
import HorizontalExample from './examples/Horizontal.tsx';

/** Checkboxes that share one list of values. */
const meta: Meta = { title: 'Components/CheckboxGroup', parameters: { family: 'checkbox-group' } };

export default meta;

/** The field’s label names the group, and each option is a `FieldItem`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** With `allValues`, a `parent` checkbox checks and clears the rest. */
export const Parent: StoryObj = { render: () => <ParentExample /> };

/** The row wraps when it runs out of room. */
export const Horizontal: StoryObj = { render: () => <HorizontalExample /> };
