import { CommandPalette, CommandPaletteContent } from 'lacquer-ui';

const commands = [
  {
    label: 'File',
    items: [
      { label: 'New file', shortcut: 'mod+n' },
      { label: 'Save all', shortcut: 'mod+alt+s' },
    ],
  },
];

export default function Playground() {
  return (
    <CommandPalette items={commands} open modal={false}>
      <CommandPaletteContent initialFocus={false} withBackdrop={false} />
    </CommandPalette>
  );
}
