import fs from 'node:fs';
import path from 'node:path';
import { ThemeError } from '../theming/error.js';
import { decodeFile, textOf, type ThemeFile } from '../theming/file.js';
import { looksLikeJson, parseJson } from '../theming/import/readers/json.js';
import { isResolver, sourcesOf } from '../theming/import/readers/resolver.js';
import { checkSize, maxBytes } from '../theming/limits.js';

const reasons: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder. Name a file.',
  EACCES: 'Permission is denied.',
};

function withFile<Result>(file: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new ThemeError(reasons[code] ?? `This cannot be used (${code}).`, { file });
  }
}

/** Reads a file, or standard input for `-`, and stops at the size limit: a pipe has no size to ask for. */
export function readFile(name: string): ThemeFile {
  return withFile(name, () => {
    const descriptor = name === '-' ? 0 : fs.openSync(name, 'r');
    try {
      const buffer = Buffer.allocUnsafe(maxBytes + 1);
      let length = 0;
      for (let count = 1; count > 0; length += count) {
        checkSize(length, name);
        count = fs.readSync(descriptor, buffer, length, buffer.length - length, null);
      }
      return decodeFile(name, buffer.subarray(0, length));
    } finally {
      if (name !== '-') fs.closeSync(descriptor);
    }
  });
}

/** The files, and the token files that a DTCG resolver among them names by a relative path. */
export function readWithSources(names: string[]): ThemeFile[] {
  const files = new Map(names.map((name) => [path.resolve(name), readFile(name)]));
  for (const file of [...files.values()]) {
    const text = textOf(file);
    const document = text.includes('resolutionOrder') && looksLikeJson(text) ? parseJson(text, file.name) : undefined;
    for (const source of isResolver(document) ? new Set(sourcesOf(document)) : []) {
      const name = path.join(path.dirname(file.name), source.replaceAll('%20', ' '));
      const isRelative = !/^([a-z]+:|[\\/])/i.test(source) && /\.(json|tokens)$/i.test(source);
      if (isRelative && !files.has(path.resolve(name)) && fs.existsSync(name))
        files.set(path.resolve(name), readFile(name));
    }
  }
  return [...files.values()];
}

/** Replaces a file in one step, so that a failure leaves the old one whole. */
export function writeFile(name: string, text: string): void {
  withFile(name, () => {
    const old = fs.statSync(name, { throwIfNoEntry: false });
    if (old && !old.isFile()) return fs.writeFileSync(name, text);
    const target = old ? fs.realpathSync(name) : name;
    const draft = `${target}.${process.pid}.tmp`;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    try {
      fs.writeFileSync(draft, text, { mode: old?.mode });
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}
