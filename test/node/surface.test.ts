import fs from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { listVariables, readRegistry } from '../../scripts/css/variables.ts';
import { isPublic } from '../../scripts/docs/reference.ts';
import { fromRoot, listFamilies, listLocales, read } from '../../scripts/paths.ts';
import { help } from '../../src/cli/help.ts';
import { options as flags } from '../../src/cli/options.ts';

const entries = Object.fromEntries(
  listFamilies().map((family) => [family, fromRoot(`src/components/${family}/index.ts`)]),
);
for (const other of ['index.ts', 'color.ts', 'date.ts', 'theming/index.ts']) {
  if (fs.existsSync(fromRoot('src', other))) entries[other.split(/[./]/)[0]] = fromRoot('src', other);
}
const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(read('tsconfig.json')).compilerOptions, fromRoot());
const program = ts.createProgram(Object.values(entries), options);
const checker = program.getTypeChecker();
const variables = listVariables(readRegistry());

const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const origin = (symbol) => symbol.declarations?.[0]?.getSourceFile().fileName ?? '';
const isDom = (member) =>
  member.declarations?.every((one) => /@types\/react|typescript\/lib/.test(one.getSourceFile().fileName));

function choices(type) {
  const literals = type.isUnion() ? type.types.filter((one) => one.isStringLiteral() || one.isNumberLiteral()) : [];
  return literals.length > 0 && literals.length < 20
    ? `(${literals
        .map((one) => (one.value === '' ? "''" : one.value))
        .sort()
        .join('|')})`
    : '';
}

/** A member by name, with its choices if it is ours and its slots if it has them. */
function describeMember(member) {
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(member));
  const name = member.name + (member.flags & ts.SymbolFlags.Optional ? '' : '!');
  if (member.name === 'classNames')
    return `${name}(${type
      .getProperties()
      .map((slot) => slot.name)
      .join('|')})`;
  return origin(member).includes('node_modules') ? name : name + choices(type);
}

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

function describeMembers(type) {
  // Variable names are listed with their families.
  const members = checker
    .getPropertiesOfType(type)
    .filter((one) => !isDom(one) && isPublic(one) && !one.name.startsWith('--'));
  return members.map(describeMember).sort().join(' ');
}

function describeExport(exported) {
  const symbol = resolve(exported);
  const { name } = exported;
  if (!(symbol.flags & ts.SymbolFlags.Value) || symbol.flags & ts.SymbolFlags.Class) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    return `${symbol.flags & ts.SymbolFlags.Class ? 'class' : 'type'} ${name} ${choices(type) || describeMembers(type)}`.trim();
  }
  // A part is described by its props' type, and a function such as `toast` may have methods.
  return `value ${name} ${/^[a-z]/.test(name) ? describeMembers(checker.getTypeOfSymbol(symbol)) : ''}`.trim();
}

// A line may be added. Removing or changing one breaks a released program.
test.each(Object.keys(entries).filter((name) => !['index', 'color', 'date'].includes(name)))(
  'the public surface of %s is as committed',
  async (name) => {
    const own = variables.filter(({ family }) => family === (name === 'theme' ? 'global' : name));
    const lines = [...exportsOf(entries[name]).map(describeExport).sort(), ...own.map((one) => one.name)];
    await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(`../surface/${name}.txt`);
  },
);

test('no two families export one name', () => {
  const names = listFamilies().flatMap((family) => exportsOf(entries[family]).map((one) => one.name));
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('the entry points and the command are as committed', async () => {
  const { name, exports, bin } = JSON.parse(read('package.json'));
  const wildcards = {
    './*': listFamilies(),
    './locales/*': listLocales(),
    './themes/*.css': Object.keys(JSON.parse(read('tokens/presets.json'))),
  };
  const paths = Object.keys(exports).flatMap((path) => wildcards[path]?.map((one) => path.replace('*', one)) ?? path);
  const lines = [
    ...paths.map((path) => `entry ${name}${path.slice(1)}`),
    ...exportsOf(entries.date).map((one) => `${name}/date has ${one.name}`),
    ...Object.keys(variables[0]).map((field) => `variables.json has ${field}`),
    ...Object.entries(flags).flatMap(([command, own]) =>
      ['', ...Object.keys(own).map((flag) => ` --${flag}`)].map(
        (flag) => `command ${Object.keys(bin)} ${command}${flag}`,
      ),
    ),
  ];
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('../surface/package.txt');
});

test('the help names every command and flag', () => {
  for (const [command, own] of Object.entries(flags)) {
    expect(help).toContain(`lacquer ${command} `);
    for (const flag of Object.keys(own)) expect(help).toContain(`--${flag} `);
  }
});

test.each(listFamilies())('%s exports the props of each part', (family) => {
  const names = exportsOf(entries[family]).map((one) => one.name);
  const parts = exportsOf(entries[family]).filter(
    (one) => resolve(one).flags & ts.SymbolFlags.Value && /^[A-Z]/.test(one.name),
  );
  const propsOf = ({ name }) => (family === 'icons' ? 'IconProps' : `${name}Props`);
  expect(names).toEqual(expect.arrayContaining(parts.map(propsOf)));
});
