import { expect, test } from 'vitest';
import { createProgram } from '../../scripts/docs/program.ts';
import { extractReference } from '../../scripts/docs/reference.ts';
import { listFamilies, listFiles, read } from '../../scripts/paths.ts';

// What apps' stylesheets select by. A line may be added; removing one breaks a released program.

const program = createProgram()();
const toFile = (lines) =>
  [...new Set(lines)]
    .sort()
    .map((line) => `${line}\n`)
    .join('');
const findAll = (folder, pattern) =>
  listFiles(folder, /\.(tsx?|css)$/).flatMap((file) => [...read(file).matchAll(pattern)].map((match) => match[1]));

const describeElement = (name, dataSlots, hooks) => [
  ...dataSlots.map((slot) => `${name} data-slot=${slot}`),
  ...hooks.filter((hook) => hook.name.startsWith('data-')).map((hook) => `${name} ${hook.name}`),
];

test.each(listFamilies())('the slots and data attributes of each part of %s are as committed', async (family) => {
  const lines = extractReference(program, family).exports.flatMap(({ name, dataSlot, hooks, slots }) => [
    ...describeElement(name, dataSlot ? [dataSlot] : [], hooks),
    ...slots.flatMap((slot) => [
      `${name}.${slot.name}`,
      ...describeElement(`${name}.${slot.name}`, slot.dataSlots, slot.hooks),
    ]),
  ]);
  // Some are neither a part nor a key of `classNames`, and no story need show them.
  const named = findAll(`src/components/${family}`, new RegExp(`(?<=[(,=]\\s*)['"](${family}-[a-z-]+)['"]`, 'g'));
  await expect(toFile([...lines, ...named.map((slot) => `data-slot=${slot}`)])).toMatchFileSnapshot(
    `../surface/${family}.hooks.txt`,
  );
});

test('the data attributes that our own code writes or styles are as committed', async () => {
  const names = ['components', 'shared', 'core'].flatMap((floor) =>
    findAll(`src/${floor}`, /\b(data-[a-z][a-z-]*[a-z])(?=['=\]$^*~])/g),
  );
  // DataTable's `data-slot` values look like attributes. They are listed with their family.
  const attributes = names.filter((name) => !/^data-table\b/.test(name));
  await expect(toFile(attributes)).toMatchFileSnapshot('../surface/attributes.txt');
});
