import fs from 'node:fs';
import ts from 'typescript';
import { fromRoot, listFiles, read } from '../paths.ts';
import { passedAs } from './defaults.ts';
import type { Hook, Member } from './model.ts';
import { commentOf, descendants, parse, topLevelVariables } from './syntax.ts';
import { fileOf } from './type-text.ts';

const kebab = (name: string): string => name.replace(/(?<=[a-z])[A-Z]|(?<=[A-Z])[A-Z](?=[a-z])/g, '-$&').toLowerCase();

function slotsSeenIn(family: string): string[] {
  const file = `test/surface/${family}.slots.txt`;
  return fs.existsSync(fromRoot(file)) ? read(file).split('\n').filter(Boolean) : [];
}

/** What the first group of `pattern` matches, anywhere in a family's code. */
export function findInCode(family: string, pattern: RegExp): string[] {
  const folder = `src/components/${family}`;
  const files = fs.existsSync(fromRoot(folder)) ? listFiles(folder, /\.tsx?$/) : [];
  return [...new Set(files.flatMap((file) => [...read(file).matchAll(pattern)].map((match) => match[1])))];
}

/** The slot of the nearest family that this one is built from, as Hint's popup is Tooltip's. */
function borrowedSlot(families: string[], name: string, depth = 2): string | undefined {
  const siblings = [...new Set(families.flatMap((one) => findInCode(one, /from '\.\.\/([\w-]+)\//g)))];
  const owners = siblings.filter((one) => slotsSeenIn(one).includes(`${one}-${name}`));
  if (owners.length === 0 && depth > 1) return borrowedSlot(siblings, name, depth - 1);
  return owners.length === 1 ? `${owners[0]}-${name}` : undefined;
}

/** Finds `data-slot` values among those that the family's stories were seen to render. */
export function createSlotFinder(family: string) {
  const seen = slotsSeenIn(family);
  const first = (...candidates: string[]): string | undefined => candidates.find((one) => seen.includes(one));

  return {
    ofPart(name: string, declaration: ts.Node): string | undefined {
      const own = kebab(name);
      const written = descendants(declaration).filter(ts.isStringLiteral);
      const popup = own.endsWith('-content') ? `${family}-popup` : '';
      return first(own, `${own}-root`, ...written.map(({ text }) => text), popup);
    },
    ofSlot(part: string, slot: string): string[] {
      const name = kebab(slot);
      // A popup's optional layers are its own, whether or not a story shows them.
      if (['backdrop', 'arrow'].includes(name) && first(`${family}-popup`)) return [`${family}-${name}`];
      const own = first(`${kebab(part)}-${name}`, `${family}-${name}`, `${family}-${name.split('-').at(-1)}`);
      const one = own ?? borrowedSlot([family], name);
      // One slot may reach several elements, as ScrollArea's `thumb` reaches both thumbs.
      return one ? [one] : seen.filter((other) => other.endsWith(`-${name}`));
    },
  };
}

const baseHooks = new Map<string, Hook[]>();

/** Base UI documents a part's data attributes and variables in two files beside the part's own. */
function readBaseHooks(partFile: string): Hook[] {
  const files = ['DataAttributes', 'CssVars'].map((kind) => partFile.replace(/\.d\.m?ts$/, `${kind}.d.ts`));
  return files
    .filter(fs.existsSync)
    .flatMap((file) => topLevelVariables(parse(file)))
    .flatMap((one) => {
      const name = /["']((?:data-|--)[\w-]+)["']/.exec(one.getText())?.[1];
      const values = ts.getJSDocType(one)?.getText();
      const choices = values?.includes("'") ? ` One of \`${values}\`.` : '';
      return name ? [{ name, description: commentOf(one) + choices }] : [];
    });
}

/** The hooks of an element, found through the state that its `className` function is given. */
export function hooksOf(checker: ts.TypeChecker, className: ts.Symbol | undefined): Hook[] {
  const type = className && checker.getTypeOfSymbol(className);
  const [signature] = (type?.isUnion() ? type.types : []).flatMap((one) => one.getCallSignatures());
  if (!signature?.parameters[0]) return [];
  const state = checker.getTypeOfSymbol(signature.parameters[0]);
  const declaration = (state.aliasSymbol ?? state.symbol)?.declarations?.[0];
  const file = declaration ? fileOf(declaration) : '';
  if (file.includes('/@base-ui/')) {
    if (!baseHooks.has(file)) baseHooks.set(file, readBaseHooks(file));
    return baseHooks.get(file)!;
  }
  return state.getProperties().map((one) => ({
    name: `data-${one.name.toLowerCase()}`,
    description: ts.displayPartsToString(one.getDocumentationComment(checker)),
  }));
}

/** The attributes by which a part's own code repeats a prop, such as `data-size`. */
export function mirroredProps(declaration: ts.Node, props: Member[]): Hook[] {
  const variants = new Map(passedAs(declaration, /^variants$/));
  const code = declaration.getText();
  return props
    .filter(({ name }) => variants.has(name) || new RegExp(`(?<!innerSlots\\(')data-${kebab(name)}['=]`).test(code))
    .map(({ name }) => ({ name: `data-${kebab(name)}`, description: `Follows the \`${name}\` prop.` }));
}

/** The page of the Base UI component that a family is built on. */
export function baseUiPage(family: string): string | undefined {
  const imported = findInCode(family, /'@base-ui\/react\/([\w-]+)'/g);
  const page = [family, ...imported.flatMap((name) => [name, `${name}-group`])].find((name) =>
    fs.existsSync(fromRoot(`node_modules/@base-ui/react/docs/react/components/${name}.md`)),
  );
  return page && `https://base-ui.com/react/components/${page}`;
}
