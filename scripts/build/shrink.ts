import { deflateRawSync, gzipSync } from 'node:zlib';
import postcss from 'postcss';
import { stylesheet } from '../css/compile.ts';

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

/** Next comes the block that gains most from what is before it. */
function orderBlocks(sheets: string[], before: string): string[] {
  const bare = (css: string): string => stylesheet(css).replace(/^@layer.*?;}|(?<=\.lq-)[\w-]+/g, '');
  const cost = (text: string, seen: string): number =>
    deflateRawSync(text, { dictionary: Buffer.from(seen.slice(-30_000)) }).length;
  let seen = bare(before);
  const texts = sheets.map(bare);
  const left = new Set(
    texts.map((text, at) => {
      const sample = texts.filter((_, other) => other !== at && other % 7 === at % 7);
      return { css: sheets[at], text, usual: cost(text, seen + sample.join('')) };
    }),
  );
  return sheets.map(() => {
    const scored = [...left].map((sheet) => ({ sheet, score: cost(sheet.text, seen) / sheet.usual }));
    const { sheet } = scored.reduce((best, one) => (one.score < best.score ? one : best));
    left.delete(sheet);
    seen += sheet.text;
    return sheet.css;
  });
}

/**
 * Gathers stylesheets by layer, and orders each layer so that like follows like, since gzip looks back only 32 kB.
 * Within a layer no file's rules depend on another's order.
 */
export function orderSheets(sheets: string[], before: string): string[] {
  const layers = new Map<string, string[]>(['shared', 'family', 'extend'].map((name) => [name, []]));
  for (const css of sheets) {
    const own = new Map<string, string>();
    postcss.parse(css).each((node) => {
      const layer = node.type === 'atrule' && node.name === 'layer' ? node.params.split('.').at(-1)! : '';
      own.set(layer, `${own.get(layer) ?? ''}${node}`);
    });
    for (const [layer, block] of own) layers.set(layer, [...(layers.get(layer) ?? []), block]);
  }
  return [...layers.values()].reduce((done, blocks) => [...done, ...orderBlocks(blocks, before + done.join(''))], []);
}
