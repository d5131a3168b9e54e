import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import HorizontalExample from './examples/Horizontal.tsx';

/** Radios of which one can be chosen. The arrow keys move the choice. */
const meta: Meta = { title: 'Components/RadioGroup', parameters: { family: 'radio-group' } };

export default meta;

/** It can be a `Fieldset`, with a legend for its name. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** A row of options, here with an error. */
export const Horizontal: StoryObj = { render: () => <HorizontalExample /> };
