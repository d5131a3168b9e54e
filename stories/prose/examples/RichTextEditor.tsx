import { EditorContent, useEditor, useEditorState, type ChainedCommands } from '@tiptap/react';
import StarterKit from '@tiptap/starter-kit';
import { Prose, Stack, Toggle, Toolbar, ToolbarButton, ToolbarGroup, ToolbarSeparator } from 'lacquer-ui';
import styles from './RichTextEditor.module.css';

const formats: { name: string; label: string; toggle: (chain: ChainedCommands) => ChainedCommands }[] = [
  { name: 'bold', label: 'Bold', toggle: (chain) => chain.toggleBold() },
  { name: 'italic', label: 'Italic', toggle: (chain) => chain.toggleItalic() },
  { name: 'heading', label: 'Heading', toggle: (chain) => chain.toggleHeading({ level: 2 }) },
  { name: 'bulletList', label: 'List', toggle: (chain) => chain.toggleBulletList() },
  { name: 'blockquote', label: 'Quote', toggle: (chain) => chain.toggleBlockquote() },
];

const extensions = [StarterKit];
const editorProps = {
  attributes: { role: 'textbox', 'aria-label': 'Release notes', 'aria-multiline': 'true', class: styles.text },
};

export default function RichTextEditor({ onChange }: { onChange?: (html: string) => void }) {
  const editor = useEditor({
    extensions,
    editorProps,
    content: '<p>Search is now <strong>twice as fast</strong>.</p>',
    // A server cannot make an editor.
    immediatelyRender: false,
    onUpdate: (event) => onChange?.(event.editor.getHTML()),
  });
  const state = useEditorState({
    editor,
    selector: (snapshot) => ({
      active: formats.map(({ name }) => snapshot.editor?.isActive(name)),
      canUndo: snapshot.editor?.can().undo(),
      canRedo: snapshot.editor?.can().redo(),
    }),
  });

  return (
    <Stack gap={2} style={{ width: '36rem', maxWidth: '100%' }}>
      <Toolbar aria-label="Formatting">
        {formats.map(({ name, label, toggle }, index) => (
          <ToolbarButton
            key={name}
            render={<Toggle size="sm" pressed={state?.active[index] ?? false} />}
            onClick={() => editor && toggle(editor.chain().focus()).run()}
          >
            {label}
          </ToolbarButton>
        ))}
        <ToolbarSeparator />
        <ToolbarGroup aria-label="History">
          <ToolbarButton disabled={!state?.canUndo} onClick={() => editor?.chain().focus().undo().run()}>
            Undo
          </ToolbarButton>
          <ToolbarButton disabled={!state?.canRedo} onClick={() => editor?.chain().focus().redo().run()}>
            Redo
          </ToolbarButton>
        </ToolbarGroup>
      </Toolbar>
      <Prose size="sm">
        <EditorContent editor={editor} />
      </Prose>
    </Stack>
  );
}
