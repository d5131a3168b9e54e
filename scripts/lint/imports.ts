import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { fromRoot, projectPath, read } from '../paths.ts';

export interface Import {
  /** The imported file, from the project's root. */
  target: string;
  /** Where its specifier stands in the text. */
  position: number;
}

/** A specifier ends in `.js` where the file ends in `.ts` or `.tsx`. */
function resolve(file: string, specifier: string): string {
  const written = fromRoot(path.dirname(file), specifier.split('?')[0]);
  const sources = ['.ts', '.tsx'].map((ending) => written.replace(/\.js$/, ending));
  return projectPath(sources.find((one) => fs.existsSync(one)) ?? written);
}

/** The project's files that a module imports or re-exports, for their types too. */
export function listImports(file: string, text: string): Import[] {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: resolve(file, fileName), position: pos }));
}

const known = new Map<string, { changed: number; targets: string[] }>();

function targetsOf(file: string): string[] {
  const isWritten = /\.tsx?$/.test(file) && !file.startsWith('src/generated/');
  const changed = isWritten && fs.statSync(fromRoot(file), { throwIfNoEntry: false })?.mtimeMs;
  if (!changed) return [];
  if (known.get(file)?.changed !== changed) {
    known.set(file, { changed, targets: listImports(file, read(file)).map(({ target }) => target) });
  }
  return known.get(file)!.targets;
}

/** The shortest chain of imports that leads from one file to another, if there is one. */
export function findChain(from: string, to: string): string[] | undefined {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of targetsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}
