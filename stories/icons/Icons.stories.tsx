import type { Meta, StoryObj } from '@storybook/react-vite';
import AllExample from './examples/All.tsx';

/** The icons that the components use, and a few more. An app ships only those it imports. Each is hidden from screen readers unless it has an `aria-label`. */
const meta: Meta = { title: 'Foundations/Icons', parameters: { family: 'icons', otherNames: ['glyph', 'svg'] } };

export default meta;

/** Every icon, at its default size of 1rem. */
export const All: StoryObj = { render: () => <AllExample /> };
