import fs from 'node:fs';
import { ESLint } from 'eslint';
import { describe, expect, test } from 'vitest';
import { fromRoot, listFamilies, listFiles, read } from '../../scripts/paths.ts';

describe('ESLint', () => {
  const eslint = new ESLint({ cwd: fromRoot() });
  async function broken(filePath, specifier) {
    const [{ messages }] = await eslint.lintText(`export type { A } from '${specifier}';\n`, { filePath });
    return messages.map(({ ruleId }) => ruleId);
  }

  test.each([
    ['src/core/new.ts', '../shared/popup/portal.js', 'layout/floors'],
    ['src/shared/list/new.ts', '../../components/select/index.js', 'layout/floors'],
    ['src/components/menu/new.ts', '../../theming/index.js', 'layout/floors'],
    ['src/theming/new.ts', '../core/merge.js', 'layout/floors'],
    ['src/theming/new.ts', '../cli/run.js', 'layout/floors'],
    ['src/theming/new.ts', 'react', 'no-restricted-imports'],
    ['stories/menu/new.ts', '../../site/theme-decorator.tsx', 'layout/floors'],
    ['site/docs/new.ts', '../../.storybook/preview.ts', 'layout/floors'],
    ['src/components/sheet/new.ts', '../dialog/Dialog.js', 'layout/doors'],
    ['src/components/sheet/new.ts', '../dialog/dialog.module.css', 'layout/doors'],
    ['site/docs/new.ts', '../../src/components/dialog/family.ts', 'layout/doors'],
    ['src/core/merge.ts', './element.js', 'layout/circles'],
  ])('refuses that %s imports %s', async (file, specifier, rule) => {
    expect(await broken(file, specifier)).toEqual([rule]);
  });

  test.each(['../dialog/index.js', '../dialog/family.js', '../../shared/popup/portal.js', '../../core/slot.js'])(
    'lets a family import %s',
    async (specifier) => expect(await broken('src/components/sheet/new.ts', specifier)).toEqual([]),
  );
});

test('every shared file is in a room, and .storybook holds only configuration', () => {
  expect(fs.readdirSync(fromRoot('src/shared')).filter((name) => name.includes('.'))).toEqual([]);
  expect(fs.readdirSync(fromRoot('.storybook')).sort()).toEqual(['main.ts', 'manager.ts', 'preview.ts', 'public']);
});

const lines = (file) => read(file).trim().split(/\r?\n/);
const lineOf = (family) => `export * from './components/${family}/index.js';`;

test.each(['src/index.ts', 'src/date.ts'])('%s is sorted and has each line once', (file) => {
  expect(lines(file)).toEqual([...new Set(lines(file))].sort());
});

/** Whether a family's own code imports one of these packages. */
const imports = (family, packages) =>
  listFiles(`src/components/${family}`, /\.tsx?$/).some((file) =>
    packages.some((name) => new RegExp(`from '${name}['/]`).test(read(file))),
  );

describe.each(listFamilies())('%s', (family) => {
  // An app that lacks an optional peer, or wants none of react-aria, must still be able to import the main entry.
  const apart = [...Object.keys(JSON.parse(read('package.json')).peerDependenciesMeta ?? {}), 'react-aria'];

  test('is in one of src/index.ts and src/date.ts, or stands apart on another library', () => {
    const inMain = lines('src/index.ts').includes(lineOf(family));
    const standsApart = imports(family, apart) || lines('src/date.ts').includes(lineOf(family));
    expect(inMain, `src/index.ts ${inMain ? 'must not have' : 'lacks'}: ${lineOf(family)}`).toBe(!standsApart);
  });

  test(`has stories in stories/${family}/, and runs the shared checks in test/components/${family}.test.tsx`, () => {
    expect(listFiles(`stories/${family}`, /\.stories\.tsx$/)).toHaveLength(1);
    const source = read(`test/components/${family}.test.tsx`);
    expect(source).toContain(`describeStories('${family}'`);
    expect(source).toContain(`describeConformance('${family}'`);
  });
});
