import fs from 'node:fs';
import path from 'node:path';
import { sanitize, storyNameFromExport } from 'storybook/internal/csf';
import { fromRoot } from '../paths.ts';
import { listEntries, readFamily } from './families.ts';

export const pageUrl = (id: string): string => `./?path=/docs/${id}--docs`;

export const guideId = (name: string): string => `guides-${sanitize(name)}`;
export const guideUrl = (name: string): string => pageUrl(guideId(name));
export const familyUrl = (title: string): string => pageUrl(sanitize(title));

/** The last part of a story's id. */
export const storySlug = (exportName: string): string => sanitize(storyNameFromExport(exportName));

export interface GuideLink {
  /** Where the link leads in Storybook. */
  href: string;
  /** The file that it names, from the project's root. */
  file: string;
  hash: string;
  kind: 'guide' | 'family' | 'file' | 'missing';
}

/** What a link in the guide `from` stands for. One to another site gives nothing. */
export function resolveLink(href: string, from: string): GuideLink | undefined {
  if (/^([a-z]+:|\/\/)/i.test(href)) return undefined;
  const [, target, hash] = /^([^#]*)(.*)$/.exec(href)!;
  const file = path.posix.join('docs', target || `${from}.md`);
  const family = /^docs\/components\/([\w-]+)\.md$/.exec(file)?.[1];
  if (family && listEntries().has(family)) {
    return { kind: 'family', file, hash, href: familyUrl(readFamily(family).title) + hash };
  }
  if (/^docs\/components\/?$/.test(file)) return { kind: 'family', file, hash, href: pageUrl('overview') };
  const exists = !file.startsWith('..') && fs.statSync(fromRoot(file), { throwIfNoEntry: false })?.isFile();
  const guide = /^docs\/([\w-]+)\.md$/.exec(file)?.[1];
  if (exists && guide) return { kind: 'guide', file, hash, href: guideUrl(guide) + hash };
  return { kind: exists ? 'file' : 'missing', file, hash, href: `./${file}` };
}
