import { storyNameFromExport } from 'storybook/internal/csf';
import type { Variable } from '../../src/theming/variable.ts';
import type { FamilyDocs } from './extract.ts';
import { examplesOf, labelOf } from './families.ts';
import { headingsOf } from './guide-page.ts';
import { listGuides, type Guide } from './guides.ts';
import { familyUrl, guideUrl, pageUrl, storySlug } from './links.ts';
import { firstSentence } from './markdown.ts';
import { anchorOf, isCommonProp, rowAnchor, type Export, type SearchEntry } from './model.ts';

const brief = (markdown = ''): string => firstSentence(markdown).replace(/\[(.*?)\]\(.*?\)|`|\*\*/g, '$1');

const entry = (
  kind: SearchEntry['kind'],
  name: string,
  within: string | undefined,
  href: string,
  about?: string,
): SearchEntry => ({
  kind,
  name,
  within,
  href,
  about: brief(about),
});

function exportEntries(
  { name, description, members, slots, dataSlot }: Export,
  label: string,
  page: string,
): SearchEntry[] {
  return [
    {
      ...entry('export', name, label, `${page}#${anchorOf(name)}`, description),
      otherNames: dataSlot ? [dataSlot] : undefined,
    },
    ...members
      .filter((one) => !isCommonProp(one))
      .map((one) => entry('prop', one.name, name, `${page}#${rowAnchor(name, 'prop', one.name)}`, one.description)),
    ...slots.map((one) => ({
      ...entry('slot', one.name, name, `${page}#${rowAnchor(name, 'slot', one.name)}`, one.description),
      otherNames: one.dataSlots,
    })),
  ];
}

function familyEntries(docs: FamilyDocs): SearchEntry[] {
  const [label, page] = [labelOf(docs), familyUrl(docs.title)];
  return [
    { ...entry('page', label, undefined, page, docs.description), otherNames: docs.otherNames },
    ...examplesOf(docs).map(({ exportName, description }) =>
      entry('example', storyNameFromExport(exportName), label, `${page}#example-${storySlug(exportName)}`, description),
    ),
    ...docs.exports.filter(({ kind }) => kind !== 'supporting').flatMap((one) => exportEntries(one, label, page)),
    ...docs.variables.map(({ name, description }) => entry('variable', name, label, `${page}#${name}`, description)),
  ];
}

function guideEntries({ name, label, subject }: Guide): SearchEntry[] {
  return [
    entry('page', label, 'Guides', guideUrl(name), subject),
    ...headingsOf(name).map(({ id, text }) => entry('heading', text, label, `${guideUrl(name)}#${id}`)),
  ];
}

/** Every place in the reference and the guides. The browser indexes them when the search is first opened. */
export function searchEntries(families: FamilyDocs[], variables: Variable[]): SearchEntry[] {
  return [
    ...families.flatMap(familyEntries),
    ...listGuides().flatMap(guideEntries),
    ...variables
      .filter(({ family }) => family === 'global')
      .map(({ name, description }) =>
        entry('variable', name, 'Tokens', `${pageUrl('foundations-tokens')}#${name}`, description),
      ),
  ];
}
