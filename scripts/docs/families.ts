import fs from 'node:fs';
import path from 'node:path';
import { require as load } from 'tsx/cjs/api';
import ts from 'typescript';
import type { KeyRow } from '../../stories/keys.ts';
import { fromRoot, listFamilies, listFiles, projectPath } from '../paths.ts';
import type { Family, Story } from './model.ts';
import { commentOf, descendants, importsOf, parse, topLevelVariables } from './syntax.ts';

/** The one entry that has a reference but no component. */
const theming: Family = {
  name: 'theming',
  entry: 'src/theming/index.ts',
  title: 'Foundations/Theming API',
  description: 'Makes, imports, checks and exports themes, with no React and no DOM.',
  otherNames: [],
  stories: [],
};

/** The `index.ts` of everything that has a reference, by name. */
export function listEntries(): Map<string, string> {
  const families = listFamilies().map((name) => [name, `src/components/${name}/index.ts`] as const);
  return new Map([...families.filter(([, file]) => fs.existsSync(fromRoot(file))), [theming.name, theming.entry]]);
}

function readStoryFile(file: string): Pick<Family, 'title' | 'description' | 'otherNames' | 'stories'> {
  const source = parse(file);
  const imports = importsOf(source).filter(({ from }) => from.startsWith('./examples/'));
  const variables = topLevelVariables(source);
  const meta = variables.find((one) => one.name.getText() === 'meta');
  const properties = meta ? descendants(meta).filter(ts.isPropertyAssignment) : [];
  const textsOf = (name: string): string[] =>
    properties
      .filter((one) => one.name.getText() === name)
      .flatMap((one) => descendants(one.initializer).filter(ts.isStringLiteral))
      .map(({ text }) => text);
  const [title] = textsOf('title');
  if (!meta || !title) throw new Error(`${projectPath(file)} needs a "const meta" with a title.`);

  const stories = variables
    .filter((one) => ts.getCombinedModifierFlags(one) & ts.ModifierFlags.Export)
    .map((story): Story => {
      const names = descendants(story.initializer ?? story).filter(ts.isIdentifier);
      const example = imports.find(({ defaultName }) => names.some(({ text }) => text === defaultName));
      return {
        exportName: story.name.getText(),
        description: commentOf(story),
        file: example && projectPath(path.resolve(path.dirname(file), example.from)),
      };
    });
  return { title, description: commentOf(meta), otherNames: textsOf('otherNames'), stories };
}

/** A family as its story file describes it. */
export function readFamily(name: string, entry = listEntries().get(name)!): Family {
  if (name === theming.name) return theming;
  const [file] = fs.existsSync(fromRoot('stories', name)) ? listFiles(`stories/${name}`, /\.stories\.tsx$/) : [];
  const pascal = name.replace(/(?:^|-)(\w)/g, (_match, letter: string) => letter.toUpperCase());
  return {
    name,
    entry,
    title: `Components/${pascal}`,
    description: '',
    otherNames: [],
    stories: [],
    ...(file && readStoryFile(file)),
  };
}

export function readFamilies(): Family[] {
  return [...listEntries()].map(([name, entry]) => readFamily(name, entry));
}

/** The rows of a family's keyboard table. One without keys of its own has no file. */
export function readKeys(name: string): KeyRow[] {
  const file = fromRoot('stories', name, 'keys.ts');
  return fs.existsSync(file) ? load(file, import.meta.url).keys : [];
}

export const labelOf = ({ title }: Family): string => title.split('/').at(-1)!;

/** The stories that a page shows as examples. The one named Playground only holds a popup open. */
export function examplesOf({ stories }: Family): Required<Story>[] {
  return stories.filter((one): one is Required<Story> => Boolean(one.file) && one.exportName !== 'Playground');
}
