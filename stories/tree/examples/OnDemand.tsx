import { Tree, type TreeItem } from 'lacquer-ui/tree';

const regions: TreeItem[] = [
  { value: 'europe', label: 'Europe', hasChildren: true },
  { value: 'asia', label: 'Asia', hasChildren: true },
  { value: 'offline', label: 'Antarctica (offline)', hasChildren: true },
];

/** Stands for a request to your server. */
async function fetchSites({ value }: TreeItem): Promise<TreeItem[]> {
  await new Promise((done) => setTimeout(done, 600));
  if (value === 'offline') throw new Error('No answer');
  return ['North', 'South'].map((label) => ({ value: `${value}/${label}`, label, hasChildren: true }));
}

export default function OnDemand() {
  return (
    <Tree aria-label="Sites" items={regions} loadChildren={fetchSites} style={{ width: '20rem', maxWidth: '100%' }} />
  );
}
