import { read } from '../paths.ts';
import { findInCode } from './styling.ts';

/** What a peer needs beside it. Left to npm, Recharts may get a `react-is` of another React; Yarn gives it none. */
const companions: Record<string, string[]> = { recharts: ['react-is'] };

/** The command that installs the optional peers of a family, and of those that it is built from, if there are any. */
export function installLine(family: string, optional = optionalPeers()): string | undefined {
  const families = new Set([family]);
  const packages = new Set<string>();
  for (const one of families) {
    for (const sibling of findInCode(one, /from '\.\.\/([\w-]+)\//g)) families.add(sibling);
    for (const name of findInCode(one, /from '((?:@[\w.-]+\/)?\w[\w.-]*)/g)) packages.add(name);
  }
  const needed = optional.filter((name) => packages.has(name)).flatMap((name) => [name, ...(companions[name] ?? [])]);
  return needed.length > 0 ? `npm install ${needed.join(' ')}` : undefined;
}

function optionalPeers(): string[] {
  const { peerDependenciesMeta = {} } = JSON.parse(read('package.json'));
  return Object.keys(peerDependenciesMeta).filter((name) => peerDependenciesMeta[name].optional);
}
