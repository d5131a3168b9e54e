import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A quantity within a known range, such as disk use. For a task under way, use `Progress`. */
const meta: Meta = { title: 'Components/Meter', parameters: { family: 'meter', otherNames: ['gauge'] } };

export default meta;

/** Choose `variant` from the value to warn of a limit. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
