import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';

/** Panels with handles between them, on react-resizable-panels. */
const meta: Meta = {
  title: 'Components/Resizable',
  parameters: { family: 'resizable', otherNames: ['splitter', 'split pane', 'panels'] },
};

export default meta;

/** Groups nest. Every prop of the library passes through, and its hooks, such as `useDefaultLayout`, work as they are. */
export const Basic: StoryObj = { render: () => <BasicExample /> };
