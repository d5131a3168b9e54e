import { Badge, CommandPalette, CommandPaletteContent, CommandPaletteItem, CommandPaletteTrigger } from 'lacquer-ui';
import { useState } from 'react';

const projects = [
  { value: 'web', label: 'Storefront', open: 12 },
  { value: 'api', label: 'Payments API', open: 4 },
  { value: 'ios', label: 'iOS app', open: 27 },
];

export default function CustomRows() {
  const [current, setCurrent] = useState('Storefront');

  return (
    <CommandPalette items={projects} onSelect={(project) => setCurrent(project.label)}>
      <CommandPaletteTrigger>Project: {current}</CommandPaletteTrigger>
      <CommandPaletteContent aria-label="Projects" placeholder="Switch to a project" empty="No such project">
        {(project: (typeof projects)[number]) => (
          <CommandPaletteItem value={project}>
            {project.label} <Badge>{project.open} open</Badge>
          </CommandPaletteItem>
        )}
      </CommandPaletteContent>
    </CommandPalette>
  );
}
