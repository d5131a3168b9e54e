import { composeStories } from '@storybook/react-vite';
import { render, screen } from '@testing-library/react';
import * as L from 'lacquer-ui';
import ar from 'lacquer-ui/locales/ar';
import de from 'lacquer-ui/locales/de';
import type { ReactNode } from 'react';
import { beforeEach, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { frame, getSlot, settle } from '../support/index.ts';

const files = import.meta.glob<never>(['../../stories/*/*.stories.tsx', '!**/{studio,icons}/*'], { eager: true });
const allStories = Object.entries(files).flatMap(([path, file]) =>
  Object.entries(composeStories(file)).map(([name, Story]) => ({
    title: `${path.split('/').at(-1)!.split('.')[0]} ${name}`,
    path: path.replace('../../', ''),
    Story,
  })),
);
// That story prints the tokens' own descriptions.
const stories = allStories.filter(({ title }) => title !== 'Theme Tokens');

/** No message has a Latin letter, and in this locale neither has what `Intl` and react-aria write. */
const locale = 'ru';
const pseudo = Object.fromEntries(
  Object.entries(de).map(([key, message], at) => {
    if (typeof message === 'function') return [key, (...parts: unknown[]) => `⟦${at} ${parts.join(' ')}⟧`];
    const keys = [...Object.keys(message), 'alt', 'meta', 'tab'];
    return [key, typeof message === 'string' ? `⟦${at}⟧` : Object.fromEntries(keys.map((name) => [name, '⟦⟧']))];
  }),
);
const inPseudo = (children: ReactNode) => (
  <L.Theme locale={locale} messages={pseudo}>
    <L.TooltipProvider delay={0}>{children}</L.TooltipProvider>
  </L.Theme>
);

const wordsIn = (text: string) => text.replace(/\S+@example\.com/g, '').match(/[A-Za-z]{2,}/g) ?? [];
const paths = Object.keys(import.meta.glob('../../stories/**/*.{ts,tsx}')).map((one) => one.replace('../../', ''));
const sources = new Map<string, Promise<string>>();

/** A file and the files that it imports, without their comments and imports. */
async function sourceOf(path: string, seen = new Set<string>()): Promise<string> {
  if (seen.has(path)) return '';
  seen.add(path);
  if (!sources.has(path)) sources.set(path, commands.readFile(path));
  const text = await sources.get(path)!;
  const imported = [...text.matchAll(/(?:from |import\()'(\.[^']+)'/g)]
    .map(([, relative]) => new URL(relative, `file:///${path}`).pathname.slice(1))
    .flatMap((one) => paths.filter((file) => [one, `${one}.ts`, `${one}.tsx`].includes(file)));
  const own = text.replace(/^import [^;]+;|^\s*\/\*[^]*?\*\/|^\s*\/\/.*/gm, '').replaceAll('\\n', ' ');
  return [own, ...(await Promise.all(imported.map((one) => sourceOf(one, seen))))].join(' ');
}

const spoken = 'aria-label aria-description aria-roledescription aria-valuetext aria-placeholder placeholder title alt';

/** What libraries have left on the page from earlier tests, such as react-aria's announcements. */
let earlier: Set<Element>;
beforeEach(() => void (earlier = new Set(document.body.querySelectorAll('*'))));

/** Whatever the page shows or says, with the element that holds it. */
function texts() {
  const added = [...document.body.querySelectorAll(':not(script, style)')].filter((one) => !earlier.has(one));
  return added.flatMap((element) => {
    const own = [...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data);
    const names = spoken.split(' ').map((name) => element.getAttribute(name) ?? '');
    return [...own, ...names].map((text) => ({ element, text }));
  });
}

/** docs/languages.md names this. */
const isFixedByBaseUi = (element: Element) => element.matches('span[role="button"][aria-label="Dismiss"]');

const ownLocale = `body [lang]:not([lang="${locale}"])`;

/** Each text with a word that the story did not write, outside what the story puts in a locale of its own. */
function englishBeyond(source: string) {
  const written = new Set(wordsIn(source));
  // react-aria puts a date's description at the end of the body, away from its `lang`.
  const isOwnDate = (element: Element) =>
    element.id.startsWith('react-aria-description') && document.querySelector(ownLocale) !== null;
  const isDndKit = (text: string) => source.includes('useSortable') && text.includes('draggable');
  const found = texts()
    .filter(({ text }) => wordsIn(text).some((word) => /[a-z]/.test(word) && !written.has(word)))
    .filter(({ element, text }) => !isFixedByBaseUi(element) && !isOwnDate(element) && !isDndKit(text))
    .filter(({ element }) => !element.closest(ownLocale))
    .map(({ element, text }) => `${element.closest('[data-slot]')?.getAttribute('data-slot')}: ${text}`);
  return [...new Set(found)];
}

test.each(stories)('$title has no built-in English', async ({ path, Story }) => {
  const source = sourceOf(path);
  const { container } = render(inPseudo(<Story />));
  await Story.play?.({ canvasElement: container });
  await (Story.play ? settle() : frame());
  expect(englishBeyond(await source)).toEqual([]);
});

test('the check finds English in text and in names, and passes what the story wrote', () => {
  render(
    <L.Theme locale={locale} messages={{ ...pseudo, loading: undefined, skipToContent: undefined }}>
      <L.AppShell>
        <L.Spinner />
        Invoices
      </L.AppShell>
    </L.Theme>,
  );
  expect(englishBeyond('Invoices').map((one) => one.split(': ')[1])).toEqual(['Skip to content', 'Loading']);
});

test('a progress bar with no value says that it is loading, unless it has a text of its own', () => {
  render(
    <L.Theme locale="de" messages={de}>
      <L.Progress aria-label="A" value={null} />
      <L.Progress aria-label="B" value={null} getAriaValueText={() => 'Gleich'} />
      <L.Progress aria-label="C" value={50} />
    </L.Theme>,
  );
  const said = screen.getAllByRole('progressbar').map((one) => one.ariaValueText);
  expect(said).toEqual(['Wird geladen', 'Gleich', expect.stringMatching(/^50\s%$/)]);
});

test("a file's name keeps its order in an Arabic sentence", () => {
  const name = '2026 plan.pdf';
  render(
    <p dir="rtl" data-slot="sentence">
      {ar.fileIsFolder(name)}
    </p>,
  );
  const text = getSlot('sentence').firstChild as Text;
  const leftOf = (word: string) => {
    const range = new Range();
    range.setStart(text, text.data.indexOf(word));
    range.setEnd(text, text.data.indexOf(word) + word.length);
    return range.getBoundingClientRect().left;
  };
  expect(leftOf('2026')).toBeLessThan(leftOf('plan'));
});
