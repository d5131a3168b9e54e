import { gzipSync } from 'node:zlib';
import postcss from 'postcss';
import { listFiles, read } from '../paths.ts';

const privateName = /--_[\w-]+/g;

/**
 * Makes a function that shortens the private variables of these stylesheets, in the order that they appear.
 * A name stays if a script or a fixed stylesheet has it or its start, or if it is registered for the whole page.
 */
export function privateShortener(sheets: string[], fixed: string[]): (css: string) => string {
  const all = sheets.join('');
  const scripts = listFiles('src', /\.tsx?$/).filter((file) => !/\/(generated|theming)\//.test(file));
  const elsewhere = [...scripts.map(read), ...fixed, ...(all.match(/@property \S+/g) ?? [])].join(' ');
  const kept = [...new Set(elsewhere.match(privateName))];
  const isKept = (name: string): boolean =>
    kept.some((one) => (one.endsWith('-') ? name.startsWith(one) : name === one));

  const names = new Map<string, string>();
  let next = 0;
  for (const name of new Set(all.match(privateName))) {
    while (isKept(`--_${next.toString(36)}`)) next += 1;
    if (!isKept(name)) names.set(name, `--_${(next++).toString(36)}`);
  }
  return (css) => css.replace(privateName, (name) => names.get(name) ?? name);
}

/** Parts a stylesheet in two: without the declarations that match, and with only those. */
export function splitOff(css: string, props: RegExp): [without: string, only: string] {
  const keep = (wanted: boolean): string => {
    const sheet = postcss.parse(css);
    sheet.walkDecls((declaration) => void (props.test(declaration.prop) === wanted || declaration.remove()));
    // An empty layer would outlive minifying.
    sheet.walkAtRules((rule) => {
      const isEmpty = rule.walkDecls(() => false) !== false;
      if (isEmpty) rule.remove();
    });
    return sheet.toString();
  };
  return [keep(false), keep(true)];
}

/**
 * Reorders the rules of a minified stylesheet of tokens, which hold only custom properties and so mean the same in any
 * order, until gzip finds the most repeats. `after` is what follows it in an app. The search is seeded.
 */
export function orderForGzip(css: string, after: string): string {
  const weigh = (text: string): number => gzipSync(text + after).length;
  let seed = 1;
  const random = (below: number): number => (seed = (seed * 16807) % 2147483647) % below;
  const blocks = [...new Set(css.match(/(?<=\{)--[^{}]+(?=\})/g))];
  let [best, least] = [css, weigh(css)];
  for (let tries = 0; tries < 5000; tries += 1) {
    const at = random(blocks.length);
    const declarations = blocks[at].split(';');
    const moved = declarations.splice(random(declarations.length), 1 + random(3));
    declarations.splice(random(declarations.length + 1), 0, ...moved);
    const block = declarations.join(';');
    const next = best.replaceAll(`{${blocks[at]}}`, `{${block}}`);
    const size = weigh(next);
    if (size <= least) [best, least, blocks[at]] = [next, size, block];
  }
  return best;
}
