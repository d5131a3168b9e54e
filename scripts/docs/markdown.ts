import { readExample } from './examples.ts';
import type { FamilyDocs } from './extract.ts';
import { examplesOf, labelOf } from './families.ts';
import { isCommonProp, type Export, type Member } from './model.ts';

type Block = string | false | undefined;

const join = (blocks: Block[]): string => blocks.filter(Boolean).join('\n\n');
const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();
const typeLine = (type: string): string => oneLine(type).replace(/^\| /, '');
const code = (text: string | undefined): string =>
  !text ? '' : text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
const fence = (language: string, text: string): string => `\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;
const list = (items: { name: string }[]): string => items.map(({ name }) => code(name)).join(', ');
const section = (title: string, body: Block): Block => body && `## ${title}\n\n${body}`;

export const firstSentence = (text: string): string => oneLine(text).split(/(?<=(?<!e\.g|i\.e)\.) (?=[A-Z`-])/)[0];

/** A column that is empty in every row is left out. */
function table(heads: string[], rows: string[][]): Block {
  const used = (_cell: string, column: number): boolean => rows.some((row) => row[column]);
  const line = (cells: string[]): string =>
    `| ${cells
      .filter(used)
      .map((cell) => oneLine(cell).replaceAll('|', '\\|'))
      .join(' | ')} |`;
  return rows.length > 0 && [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}

/** Ours in full. Of an inherited one, the first sentence: Base UI's page has the rest. */
function memberTable(head: string, members: Member[]): Block {
  // A type whose members are all there, such as a handle, is one that is read and not written.
  const marksRequired = head !== 'Member' || members.some((one) => !one.required);
  const rows = members.map((one) => [
    code(one.name) + (one.required && marksRequired ? ' (required)' : ''),
    code(typeLine(one.type).length <= 160 ? typeLine(one.type) : one.shortType),
    code(one.default),
    one.own ? one.description : firstSentence(one.description),
  ]);
  return table([head, 'Type', 'Default', 'Description'], rows);
}

function describeExport(one: Export): string {
  const isPart = one.kind === 'part';
  const members = one.members.filter(
    (member) => !isPart || !(isCommonProp(member) || ['classNames', 'slotProps'].includes(member.name)),
  );
  const slots = one.slots.map((slot) => [code(slot.name), slot.dataSlots.map(code).join(', '), slot.description]);
  const hooks = [...(one.dataSlot ? [{ name: `data-slot="${one.dataSlot}"` }] : []), ...one.hooks];
  return join([
    `### ${one.name}`,
    one.description,
    one.definition && fence('ts', one.definition),
    memberTable('Parameter', one.parameters ?? []),
    one.returns && `Returns ${code(typeLine(one.returns.type))}. ${one.returns.description}`.trim(),
    memberTable(isPart ? 'Prop' : 'Member', members),
    table(['Slot', '`data-slot`', 'Description'], slots),
    hooks.length > 0 && `Styling: ${list(hooks)}.`,
  ]);
}

export function importLine({ exports, specifier }: FamilyDocs): string {
  const values = exports.filter(({ kind }) => kind !== 'type' && kind !== 'supporting').map(({ name }) => name);
  const shown = values.join().length > 44 ? [`${values[0]} /* and ${values.length - 1} more */`] : values;
  return `import { ${shown.join(', ')} } from '${specifier}';`;
}

/** The text of `docs/components/<family>.md`. */
export function toMarkdown(docs: FamilyDocs): string {
  const own = docs.exports.filter((one) => one.kind !== 'supporting' && !one.sameAs);
  const renamed = docs.exports
    .filter((one) => one.sameAs)
    .map(({ name, sameAs, dataSlot }) => [code(name), `[${sameAs!.name}](${sameAs!.family}.md)`, code(dataSlot)]);
  const [example] = examplesOf(docs);
  const files = example ? readExample(example.file) : [];
  const fences = files.map(({ name, code: text }, index) =>
    join([index > 0 && `${code(name)}:`, fence(name.split('.').at(-1)!, text)]),
  );
  const keys = docs.keyboard.map(({ keys: names, action }) => [names.join(', '), action]);
  const variables = docs.variables.map((one) => [code(one.name), code(one.default), one.description]);

  return `${join([
    '<!-- Written by `npm run docs` from the source. Edit the JSDoc, not this file. -->',
    `# ${labelOf(docs)}`,
    docs.install && fence('sh', docs.install),
    docs.description,
    `Import from ${code(docs.specifier)}.${docs.baseUi ? ` Behaviour comes from [Base UI](${docs.baseUi}).` : ''}`,
    section('Example', join(fences)),
    section('Anatomy', docs.anatomy && fence('tsx', docs.anatomy)),
    section('Keyboard', table(['Keys', 'Action'], keys)),
    '## Reference',
    own.some((one) => one.takesDomProps) &&
      "A part that renders an element also takes that element's attributes, `ref`, `render`, and `className` and `style` as values or as functions of its state.",
    own.some((one) => one.slots.length > 0) && '`classNames` and `slotProps` reach the slots.',
    ...own.map(describeExport),
    section('Shared parts', table(['Part', 'Same as', '`data-slot`'], renamed)),
    section('Variables', table(['Variable', 'Default', 'Description'], variables)),
  ])}\n`;
}
