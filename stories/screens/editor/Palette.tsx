import { CommandPalette, CommandPaletteContent, CommandPaletteTrigger, SearchIcon, Shortcut } from 'lacquer-ui';
import type { Commands } from './use-commands.tsx';

export function Palette({ commands }: { commands: Commands }) {
  const groups = [
    { label: 'Format', items: [...commands.marks, ...commands.blocks] },
    { label: 'Open', items: commands.open },
    { label: 'File', items: commands.file },
    { label: 'Edit', items: [...commands.history, ...commands.selection] },
    { label: 'Show or hide', items: commands.view },
  ];
  return (
    <CommandPalette items={groups} hotkey="mod+k">
      <CommandPaletteTrigger>
        <SearchIcon /> Commands <Shortcut keys="mod+k" />
      </CommandPaletteTrigger>
      <CommandPaletteContent />
    </CommandPalette>
  );
}
