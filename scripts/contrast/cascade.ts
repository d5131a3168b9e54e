import path from 'node:path';
import postcss, { list, type Container, type Root, type Rule } from 'postcss';
import { mapReads, printRead } from '../../src/theming/reads.ts';
import { resolveVariables } from '../css/resolve-variables.ts';
import { familyOf, listStylesheets, type Registry } from '../css/variables.ts';
import { read } from '../paths.ts';
import { weigh, type Box } from './match.ts';

/** `::after` stands for the border of that pseudo-element. */
export type Property =
  'color' | 'background-color' | 'border-color' | 'outline-color' | 'box-shadow' | `--_${string}` | '::after';

/** The conditions that hold on a screen with a mouse and its own colours. */
const holds = /^(extend|\(hover: hover\)|\(forced-colors: none\))$/;

const shorthands: Record<string, string> = { border: 'border-color', outline: 'outline-color' };

/** What the stylesheets give a box's colours, as CSS in which only the variables of a theme are left to look up. */
export function cascade(registry: Registry): (box: Box, property: Property) => string {
  const files = new Map(listStylesheets().map((file) => [path.basename(file, '.module.css'), file]));
  const sheets = new Map<string, { root: Root; layer: number }>();

  function sheetNamed(name: string) {
    if (!sheets.has(name)) {
      const file = files.get(name);
      if (!file) throw new Error(`scripts/contrast/specimens.ts names ${name}.module.css, and there is none.`);
      const family = familyOf(file, read(file));
      const { root } = postcss([resolveVariables(registry, family)]).process(read(file), { from: file });
      sheets.set(name, { root: root as Root, layer: family ? 1 : 0 });
    }
    return sheets.get(name)!;
  }

  function declarationsOf(box: Box): Map<string, string> {
    const found: { rank: number; prop: string; value: string }[] = [];
    function visit(container: Container, sheet: string, layer: number, weight: number): void {
      for (const node of container.nodes ?? []) {
        if (node.type === 'rule') visit(node, sheet, layer, weigh(node as Rule, sheet, box));
        if (node.type === 'atrule' && holds.test(node.params))
          visit(node, sheet, node.name === 'layer' ? 2 : layer, weight);
        if (node.type === 'decl' && weight >= 0)
          found.push({ rank: layer * 100 + weight, prop: node.prop, value: node.value });
      }
    }
    for (const sheet of new Set(box.classes.map((one) => one.split('.')[0]))) {
      const { root, layer } = sheetNamed(sheet);
      visit(root, sheet, layer, -1);
    }
    return new Map(found.sort((a, b) => a.rank - b.rank).map(({ prop, value }) => [shorthands[prop] ?? prop, value]));
  }

  /** A private variable that only carries a public one is unset along with it, and then its reader's fallback counts. */
  function orElse(carried: string, fallback: string): string {
    const [, start, name, end] = /^((?:var\(--[\w-]+, )*)var\((--[\w-]+)\)(\)*)$/.exec(carried) ?? [];
    return name && registry.get(name)?.family !== 'global' ? `${start}var(${name}, ${fallback})${end}` : carried;
  }

  const styles = new WeakMap<Box, Map<string, string>>();
  function valueOf(box: Box | undefined, property: string): string | undefined {
    if (!box) return undefined;
    if (!styles.has(box)) styles.set(box, declarationsOf(box));
    const value = styles.get(box)!.get(property);
    if (value === undefined) return /^(--|color$)/.test(property) ? valueOf(box.parent, property) : undefined;
    if (value === 'initial') return undefined;
    return mapReads(value, (one) => {
      const own = one.name.startsWith('--_') ? valueOf(box, one.name) : printRead(one);
      if (!one.name.startsWith('--_') || one.fallback === undefined) return own ?? printRead(one);
      return own === undefined ? one.fallback : orElse(own, one.fallback);
    });
  }

  return function colorOf(box, property): string {
    if (property === '::after') return colorOf({ ...box, pseudo: property, parent: box }, 'border-color');
    const value = valueOf(box, property) ?? (property === 'color' ? 'var(--color-foreground)' : 'transparent');
    const color = list.space(list.comma(value)[0]).at(-1)!;
    if (/^var\(--shadow-/.test(color)) return 'transparent';
    return property === 'color' ? color : color.replace(/currentcolor/gi, () => colorOf(box, 'color'));
  };
}
