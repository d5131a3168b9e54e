import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** A box of a fixed shape, which its child fills. */
const meta: Meta = { title: 'Components/AspectRatio', parameters: { family: 'aspect-ratio' } };

export default meta;

/** An image is cropped to the box, and the page does not move when it loads. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
