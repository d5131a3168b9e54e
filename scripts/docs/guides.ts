import fs from 'node:fs';
import { fromRoot, read } from '../paths.ts';

export interface Guide {
  /** Its file's name, without `.md`. */
  name: string;
  title: string;
  /** Its short name in the README's table, which menus show. */
  label: string;
  /** What the README's table says that it covers. */
  subject?: string;
}

/** Every `docs/*.md`, in the order of the README's table. Those that it does not list come last. */
export function listGuides(): Guide[] {
  const rows = [...read('README.md').matchAll(/^\| \[(.+?)\]\(docs\/([\w-]+)\.md\) *\| *(.*?) *\|/gm)];
  const rank = (name: string): number => rows.findIndex((row) => row[2] === name) + 1 || rows.length + 1;
  return fs
    .readdirSync(fromRoot('docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => file.slice(0, -'.md'.length))
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, 'en'))
    .map((name) => {
      const title = /^# (.+)/m.exec(read(`docs/${name}.md`))?.[1].replaceAll('`', '') ?? name;
      const [, label = title, , subject] = rows.find((row) => row[2] === name) ?? [];
      return { name, title, label, subject };
    });
}
