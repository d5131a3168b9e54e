import { Accessibility } from '@dnd-kit/dom';
import { move } from '@dnd-kit/helpers';
import { DragDropProvider } from '@dnd-kit/react';
import { isSortable, useSortable } from '@dnd-kit/react/sortable';
import { Button, ChevronUpDownIcon, Item, ItemContent, ItemMedia, ItemTitle, Stack } from 'lacquer-ui';
import { useState } from 'react';

type Source = Parameters<typeof isSortable>[0];
type Drag = { operation: { source: Source }; canceled?: boolean };

const placeOf = (source: Source) => (isSortable(source) ? `${source.id}, position ${source.index + 1}` : '');

// The library's own announcements name the row that is underneath, and not the position.
const accessibility = Accessibility.configure({
  announcements: {
    dragstart: ({ operation }: Drag) => `Lifted ${placeOf(operation.source)}`,
    dragover: ({ operation }: Drag) => placeOf(operation.source),
    dragend: ({ operation, canceled }: Drag) => (canceled ? 'Cancelled' : `Dropped ${placeOf(operation.source)}`),
  },
});

function Row({ name, index }: { name: string; index: number }) {
  const { ref, handleRef } = useSortable({ id: name, index });
  return (
    <Item ref={ref} render={<li />} variant="outline" size="sm" style={{ background: 'var(--color-card)' }}>
      <ItemMedia>
        <Button ref={handleRef} variant="ghost" size="icon-sm" aria-label={`Move ${name}`} style={{ cursor: 'grab' }}>
          <ChevronUpDownIcon />
        </Button>
      </ItemMedia>
      <ItemContent>
        <ItemTitle>{name}</ItemTitle>
      </ItemContent>
    </Item>
  );
}

export default function Sortable({ onChange }: { onChange?: (stages: string[]) => void }) {
  const [stages, setStages] = useState(['Triage', 'Design', 'Build', 'Review']);
  return (
    <DragDropProvider
      plugins={(defaults) => [...defaults, accessibility]}
      onDragEnd={(event) => {
        if (event.canceled) return;
        const next = move(stages, event);
        setStages(next);
        onChange?.(next);
      }}
    >
      <Stack render={<ol />} aria-label="Stages" gap={2} style={{ width: '20rem', maxWidth: '100%' }}>
        {stages.map((name, index) => (
          <Row key={name} name={name} index={index} />
        ))}
      </Stack>
    </DragDropProvider>
  );
}
