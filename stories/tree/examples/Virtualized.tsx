import { Tree } from 'lacquer-ui/tree';

const shelves = Array.from({ length: 100 }, (_, shelf) => ({
  value: `${shelf}`,
  label: `Shelf ${shelf + 1}`,
  children: Array.from({ length: 100 }, (_, box) => ({ value: `${shelf}-${box}`, label: `Box ${box + 1}` })),
}));

export default function Virtualized() {
  return (
    <Tree
      aria-label="Archive"
      items={shelves}
      virtualized
      defaultExpanded={shelves.map((shelf) => shelf.value)}
      style={{ width: '18rem', maxWidth: '100%' }}
    />
  );
}
