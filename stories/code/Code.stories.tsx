import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** Code in running text. For several lines, use CodeBlock. */
const meta: Meta = { title: 'Components/Code', parameters: { family: 'code' } };

export default meta;

/** It takes its size and colour from the text around it. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
