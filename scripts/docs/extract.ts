import type { Variable } from '../../src/theming/variable.ts';
import type { KeyRow } from '../../stories/keys.ts';
import { anatomyOf } from './anatomy.ts';
import { examplesOf, readFamily, readKeys } from './families.ts';
import type { Export, Family, Reference } from './model.ts';
import { installLine } from './peers.ts';
import type { Snapshot } from './program.ts';
import { extractReference } from './reference.ts';
import { baseUiPage } from './styling.ts';

/** All that is known of a family. Its Storybook page and its Markdown are both made from this. */
export interface FamilyDocs extends Family, Reference {
  anatomy?: string;
  baseUi?: string;
  /** The command that installs its optional peers. */
  install?: string;
  keyboard: readonly KeyRow[];
  variables: Variable[];
}

export function extractFamily(snapshot: Snapshot, name: string, variables: Variable[]): FamilyDocs {
  const family = readFamily(name);
  const reference = extractReference(snapshot, name);
  const parts = reference.exports.filter(({ kind }) => kind === 'part').map((one) => one.name);
  const files = examplesOf(family).map(({ file }) => file);
  const { code, order } = anatomyOf(parts, files);

  // The root leads, and the other parts follow as they nest.
  const isRoot = (one: Export): boolean => one.name.toLowerCase() === name.replaceAll('-', '') && one.kind === 'part';
  const rank = (one: Export): number => (isRoot(one) ? -1 : order.includes(one.name) ? order.indexOf(one.name) : 1000);
  return {
    ...family,
    ...reference,
    exports: reference.exports.toSorted((a, b) => rank(a) - rank(b)),
    anatomy: code,
    baseUi: baseUiPage(name),
    install: installLine(name),
    keyboard: readKeys(name),
    variables: variables.filter((variable) => variable.family === name),
  };
}

/** One line for each export, and each prop, member or slot of our own, that lacks a description. */
export function findUndescribed({ exports }: Pick<Reference, 'exports'>): string[] {
  return exports
    .filter(({ kind, sameAs }) => kind !== 'supporting' && !sameAs)
    .flatMap(({ name, kind, description, members, slots }) => [
      ...(description ? [] : [`The export ${name}`]),
      ...members
        .filter((one) => one.own && !one.description)
        .map((one) => `The ${kind === 'part' ? 'prop' : 'member'} ${one.name} of ${name}`),
      ...slots.filter((one) => !one.description).map((one) => `The slot ${one.name} of ${name}`),
    ])
    .map((subject) => `${subject} has no description. Give it a JSDoc comment.`);
}
