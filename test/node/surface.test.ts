import fs from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { listVariables, readRegistry } from '../../scripts/css/variables.ts';
import { fromRoot, listFamilies, read } from '../../scripts/paths.ts';

const entries = Object.fromEntries(
  listFamilies().map((family) => [family, fromRoot(`src/components/${family}/index.ts`)]),
);
for (const other of ['index.ts', 'date/index.ts', 'theming/index.ts']) {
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
  const literals = type.isUnion() ? type.types.filter((one) => one.isStringLiteral()) : [];
  return literals.length > 0 && literals.length < 20
    ? `(${literals
        .map((one) => one.value)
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

function describeExport(exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (symbol.flags & ts.SymbolFlags.Value) return `value ${exported.name}`;
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  // Variable names are listed with their families.
  const members = checker.getPropertiesOfType(type).filter((member) => !isDom(member) && !member.name.startsWith('--'));
  return `type ${exported.name} ${choices(type) || members.map(describeMember).sort().join(' ')}`.trim();
}

// A line may be added. Removing or changing one breaks a released program.
test.each(Object.keys(entries).filter((name) => name !== 'index' && name !== 'date'))(
  'the public surface of %s is as committed',
  async (name) => {
    const own = variables.filter(({ family }) => family === (name === 'theme' ? 'global' : name));
    const lines = [...exportsOf(entries[name]).map(describeExport).sort(), ...own.map((one) => one.name)];
    await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(`../surface/${name}.txt`);
  },
);

test('the main entry and the date entry share out every family', () => {
  const names = (file) => exportsOf(file).map((one) => one.name);
  expect([...names(entries.index), ...names(entries.date)].sort()).toEqual(
    listFamilies()
      .flatMap((family) => names(entries[family]))
      .sort(),
  );
});

test.each(listFamilies())('%s runs the shared checks', (family) => {
  const source = read(`test/components/${family}.test.tsx`);
  expect(source).toContain(`describeStories('${family}'`);
  expect(source).toContain(`describeConformance('${family}'`);
});
