import { Button, CommandPalette, CommandPaletteContent, CommandPaletteTrigger, SearchIcon, Shortcut } from 'lacquer-ui';
import shared from '../shared/screen.module.css';
import type { Commands } from './use-commands.tsx';

export function Palette({ commands, compact }: { commands: Commands; compact: boolean }) {
  const groups = [
    { label: 'Format', items: [...commands.marks, ...commands.blocks] },
    { label: 'Open', items: commands.open },
    { label: 'File', items: commands.file },
    { label: 'Edit', items: [...commands.history, ...commands.selection] },
    { label: 'Show or hide', items: commands.view },
  ];
  return (
    <CommandPalette items={groups} hotkey="mod+k">
      <CommandPaletteTrigger
        aria-label={compact ? 'Commands' : undefined}
        className={shared.end}
        render={<Button variant="outline" size={compact ? 'icon-sm' : 'sm'} />}
      >
        <SearchIcon />
        {!compact && (
          <>
            Commands <Shortcut keys="mod+k" />
          </>
        )}
      </CommandPaletteTrigger>
      <CommandPaletteContent />
    </CommandPalette>
  );
}
