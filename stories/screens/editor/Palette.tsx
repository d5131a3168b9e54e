import { CommandPalette, CommandPaletteContent, CommandPaletteTrigger, SearchIcon, Shortcut } from 'lacquer-ui';
import shared from '../shared/screen.module.css';
import styles from './editor.module.css';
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
      <CommandPaletteTrigger className={styles.palette}>
        <SearchIcon />
        <span>Commands</span>
        <Shortcut keys="mod+k" className={shared.wideOnly} />
      </CommandPaletteTrigger>
      <CommandPaletteContent />
    </CommandPalette>
  );
}
