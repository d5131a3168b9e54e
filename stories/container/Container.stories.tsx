import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** Centres content, limits its width, and keeps it off the window's edges. */
const meta: Meta = { title: 'Components/Container', parameters: { family: 'container' } };

export default meta;

/** `size` sets the greatest width. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
