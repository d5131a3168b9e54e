import { afterAll, describe, expect, test } from 'vitest';
import { fromRoot, listLocales, read } from '../../scripts/paths.ts';
import { createApp } from './app.ts';

const app = createApp();
afterAll(app.remove);

const tags = listLocales();
const locales = Object.fromEntries(
  await Promise.all(tags.map(async (tag) => [tag, (await import(fromRoot(`src/locales/${tag}.ts`))).default])),
);

/** Each key of `ThemeMessages`, with its parameters if it is a function. */
const keys = [...read('src/core/messages.ts').matchAll(/^ {2}(\w+)\?: (.+);$/gm)].map(([, key, type]) => ({
  key,
  isText: type === 'string',
  parameters: [...type.matchAll(/(\w+): (string|number)/g)].map(([, name, kind]) => ({ name, kind })),
}));
// `keyNames` would replace Apple's symbols too.
const translated = keys.map(({ key }) => key).filter((key) => key !== 'keyNames');

test('the guide lists the locales that there are', () => {
  const listed = [...read('docs/languages.md').matchAll(/\| `([a-z]{2}(?:-[A-Z]{2})?)` /g)].map(([, tag]) => tag);
  expect(listed.sort()).toEqual(tags);
  expect(tags).toHaveLength(26);
});

describe.each(tags)('%s', (tag) => {
  const messages = locales[tag];
  const isRightToLeft = ['ar', 'fa', 'he'].includes(tag);

  test('has every key, and no empty text', () => {
    expect(Object.keys(messages).sort()).toEqual(translated.sort());
    for (const { key } of keys.filter(({ isText }) => isText)) expect(messages[key], key).toMatch(/^\S(.*\S)?$/);
  });

  test('puts each argument in its sentence, for every kind of count', () => {
    const number = new Intl.NumberFormat(tag === 'ar' ? 'ar-u-nu-latn' : tag);
    for (const { key, parameters } of keys.filter((one) => one.parameters.length > 0)) {
      for (const count of [0, 1, 2, 3, 5, 11, 21, 100, 1_000_000]) {
        const given = parameters.map(({ name, kind }, at) =>
          kind === 'string' ? `<${name}>` : at === parameters.length - 1 ? count : 4.5,
        );
        const sentence = messages[key](...given);
        expect(sentence, key).not.toMatch(/undefined|NaN|\[object/);
        // A count beside its own text only chooses the form, and Arabic and Hebrew spell out one or two.
        const hasText = given.includes('<text>');
        const isSpelt = isRightToLeft && (count === 1 || count === 2);
        for (const one of given) {
          if ((one === count && hasText) || (isSpelt && (one === count || one === '<text>'))) continue;
          const isUsers = /^<(label|name|row|column|min|max)>$/.test(String(one));
          const text = typeof one === 'number' ? number.format(one) : one;
          expect(sentence, key).toContain(isRightToLeft && isUsers ? `\u2068${text}\u2069` : text);
        }
      }
    }
  });
});

test.each([
  ['de', { 1: '1 Ergebnis', 2: '2 Ergebnisse' }],
  ['fr', { 0: '0 résultat', 2: '2 résultats' }],
  ['ru', { 1: '1 результат', 3: '3 результата', 11: '11 результатов', 21: '21 результат' }],
  ['pl', { 1: '1 wynik', 12: '12 wyników', 21: '21 wyników', 22: '22 wyniki' }],
  ['ar', { 1: 'نتيجة واحدة', 2: 'نتيجتان', 3: '3 نتائج', 11: '11 نتيجة' }],
])('%s counts by its own rules', (tag, forms) => {
  for (const [count, text] of Object.entries(forms)) expect(locales[tag].resultCount(count, Number(count))).toBe(text);
});

test('a number is written as the language writes it', () => {
  expect(locales.de.rating(4.5, 5)).toBe('4,5 von 5 Sternen');
  expect(locales.fa.slide(2, 10)).toBe('اسلاید ۲ از ۱۰');
});

test.each([
  ['import', 'await import', '--input-type=module'],
  ['require', 'require', '--no-experimental-require-module'],
])('plain Node can %s every locale', (_name, load, flag) => {
  const script = tags.map((tag) => `console.log((${load}('lacquer-ui/locales/${tag}')).default.close)`).join(';');
  expect(app.node(flag, '-e', script).trim().split(/\r?\n/)).toEqual(tags.map((tag) => locales[tag].close));
});

test('an app ships only the locale that it imports', async () => {
  app.write({
    'german.js': `import * as all from 'lacquer-ui'; import de from 'lacquer-ui/locales/de'; globalThis.kept = [all, de];`,
  });
  const output = await app.build({
    build: { write: false, rolldownOptions: { input: `${app.root}/german.js`, external: /^(react|@base-ui)/ } },
  });
  const code = output.map((file) => file.code).join();
  expect(tags.filter((tag) => code.includes(locales[tag].colorEyeDropper))).toEqual(['de']);
});
