import type { Meta, StoryObj } from '@storybook/react-vite';
import BasicExample from './examples/Basic.tsx';
import RichTextEditorExample from './examples/RichTextEditor.tsx';

/** Styles HTML that you do not render yourself, from Markdown, a CMS or an editor. */
const meta: Meta = {
  title: 'Components/Prose',
  parameters: { family: 'prose', otherNames: ['typography', 'markdown', 'rich text'] },
};

export default meta;

/** Plain elements take the theme. Lacquer’s parts keep their own look. */
export const Basic: StoryObj = { render: () => <BasicExample /> };

/** An editor from Tiptap, Toolbar and Prose. Install `@tiptap/react`, `@tiptap/pm` and `@tiptap/starter-kit`. */
export const RichTextEditor: StoryObj = { render: () => <RichTextEditorExample /> };
