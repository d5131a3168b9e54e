import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import DisabledExample from './examples/Disabled.tsx';

/** Puts related fields, or the options of one field, under a legend. */
const meta: Meta = {
  title: 'Components/Fieldset',
  parameters: { family: 'fieldset', otherNames: ['form group', 'legend'] },
};

export default meta;

/** The legend names the group for screen readers too. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** `disabled` reaches every field inside. */
export const Disabled: StoryObj = { render: () => <DisabledExample /> };
