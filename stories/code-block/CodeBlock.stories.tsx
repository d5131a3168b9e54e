import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import HighlightedExample from './examples/Highlighted.tsx';

/** Lines of code with a title, a copy button and line numbers. Lacquer ships no highlighter: pass any one’s output as children. */
const meta: Meta = {
  title: 'Components/CodeBlock',
  parameters: { family: 'code-block', otherNames: ['snippet', 'syntax highlighting'] },
};

export default meta;

/** Long lines scroll, unless you pass `wrap`. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** Children may be a highlighter’s React elements, or a `div` with its HTML. */
export const Highlighted: StoryObj = { render: () => <HighlightedExample /> };
