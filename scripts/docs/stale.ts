import fs from 'node:fs';
import path from 'node:path';
import { read } from '../paths.ts';

/** The files that are missing from a folder, differ from what is wanted, or are no longer wanted. */
export function findStale(folder: string, wanted: Map<string, string>): string[] {
  const present = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  const textOf = (name: string): string => read(path.join(folder, name)).replaceAll('\r\n', '\n');
  return [...new Set([...wanted.keys(), ...present])].filter(
    (name) => !present.includes(name) || textOf(name) !== wanted.get(name),
  );
}
