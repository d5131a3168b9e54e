import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A key, or a shortcut. */
const meta: Meta = { title: 'Components/Kbd', parameters: { family: 'kbd', otherNames: ['keyboard key', 'keycap'] } };

export default meta;

/** It sits in a line of text without changing its height. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
