import {
  BellIcon,
  CalendarIcon,
  CommandPalette,
  CommandPaletteContent,
  CommandPaletteTrigger,
  MapIcon,
  PlusIcon,
  SearchIcon,
  Shortcut,
  ShareIcon,
  Text,
} from 'lacquer-ui';
import { useState } from 'react';

export default function Basic() {
  const [last, setLast] = useState('');
  const commands = [
    {
      label: 'Issues',
      items: [
        { label: 'New issue', icon: <PlusIcon />, shortcut: 'mod+i', keywords: ['create', 'add'] },
        { label: 'Set a due date', icon: <CalendarIcon />, shortcut: 'shift+d' },
        { label: 'Share this view', icon: <ShareIcon />, disabled: true },
      ],
    },
    {
      label: 'Go to',
      items: [
        { label: 'Notifications', icon: <BellIcon />, keywords: ['inbox'] },
        { label: 'Roadmap', icon: <MapIcon />, shortcut: 'mod+shift+m' },
      ],
    },
  ];

  return (
    <div style={{ display: 'flex', alignItems: 'center', gap: '1rem' }}>
      <CommandPalette items={commands} hotkey="mod+k" onSelect={({ label }) => setLast(label)}>
        <CommandPaletteTrigger>
          <SearchIcon /> Commands <Shortcut keys="mod+k" />
        </CommandPaletteTrigger>
        <CommandPaletteContent />
      </CommandPalette>
      <Text role="status">{last && `Chose: ${last}`}</Text>
    </div>
  );
}
