import { deflateRawSync, gzipSync } from 'node:zlib';
import postcss from 'postcss';
import { stylesheet } from '../css/compile.ts';

/** Makes the same run of whole numbers on every build. */
function seeded(): (below: number) => number {
  let seed = 1;
  return (below) => (seed = (seed * 16807) % 2147483647) % below;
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
  const random = seeded();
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

/** A block much as it will ship, with short names. */
const shipped = (css: string): string =>
  stylesheet(css)
    .replace(/^@layer.*?;}@layer [\w.]+\{/, '')
    .replace(
      /(?<=\.lq-)([a-z\d-]+)_([\w-]+)/g,
      (_match, file: string, local: string) => file.at(-2)! + file[0] + local[0],
    );

/** Next comes the block that gains most from what is before it. Then a seeded search moves single blocks. */
function orderBlocks(sheets: string[], before: string): string[] {
  const cost = (text: string, seen: string): number =>
    deflateRawSync(text, { dictionary: Buffer.from(seen.slice(-30_000)) }).length;
  const start = stylesheet(before);
  const texts = sheets.map(shipped);
  const left = new Set(
    texts.map((text, at) => {
      const sample = texts.filter((_, other) => other !== at && other % 7 === at % 7);
      return { css: sheets[at], text, usual: cost(text, start + sample.join('')) };
    }),
  );
  let seen = start;
  let order = sheets.map(() => {
    const scored = [...left].map((block) => ({ block, score: cost(block.text, seen) / block.usual }));
    const { block } = scored.reduce((best, one) => (one.score < best.score ? one : best));
    left.delete(block);
    seen += block.text;
    return block;
  });

  const random = seeded();
  const weigh = (blocks: typeof order): number => cost(blocks.map(({ text }) => text).join(''), start);
  let least = weigh(order);
  for (let tries = 0; tries < order.length * 8; tries += 1) {
    const next = [...order];
    next.splice(random(order.length), 0, ...next.splice(random(order.length), 1));
    const size = weigh(next);
    if (size < least) [order, least] = [next, size];
  }
  return order.map(({ css }) => css);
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
