import { Tree, type TreeItem } from 'lacquer-ui/tree';

const folder = (
  <svg viewBox="0 0 24 24" fill="none" stroke="currentColor" strokeWidth={2} strokeLinejoin="round" aria-hidden>
    <path d="M3 5h6l2 3h10v11H3z" />
  </svg>
);

const page = (
  <svg viewBox="0 0 24 24" fill="none" stroke="currentColor" strokeWidth={2} strokeLinejoin="round" aria-hidden>
    <path d="M5 3h9l5 5v13H5zM14 3v5h5" />
  </svg>
);

const file = (label: string): TreeItem => ({ value: label, label, icon: page });

const files: TreeItem[] = [
  {
    value: 'brand',
    label: 'Brand',
    icon: folder,
    children: [
      { value: 'logos', label: 'Logos', icon: folder, children: [file('Mark.svg'), file('Wordmark.svg')] },
      file('Guidelines.pdf'),
      file('Palette.css'),
    ],
  },
  { value: 'research', label: 'Research', icon: folder, children: [file('Interviews.md'), file('Survey.csv')] },
  file('Roadmap.md'),
];

export default function Basic() {
  return (
    <Tree
      aria-label="Files"
      items={files}
      multiple
      defaultExpanded={['brand']}
      defaultValue={['Guidelines.pdf']}
      style={{ width: '18rem', maxWidth: '100%' }}
    />
  );
}
