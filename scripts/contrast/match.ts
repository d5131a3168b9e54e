import type { Container, Rule } from 'postcss';
import parser, { type Node, type Pseudo } from 'postcss-selector-parser';

/** An element that exists only to be styled. */
export interface Box {
  /** Each as `stylesheet.class`. */
  classes: string[];
  /** Attributes by name, and pseudo-classes with their colon. */
  marks: Record<string, string>;
  /** Makes it that pseudo-element of its parent. */
  pseudo?: string;
  parent?: Box;
}

/** A selector's specificity in classes, or `-Infinity` if it does not match. */
type Weight = number;
const no = -Infinity;

const operators: Record<string, (value: string, wanted: string) => boolean> = {
  '=': (value, wanted) => value === wanted,
  '^=': (value, wanted) => value.startsWith(wanted),
  '$=': (value, wanted) => value.endsWith(wanted),
  '*=': (value, wanted) => value.includes(wanted),
};

const parsed = new WeakMap<Rule, parser.Root>();

function outerRule(rule: Rule): Rule | undefined {
  let outer = rule.parent as Container | undefined;
  while (outer && outer.type !== 'rule') outer = outer.parent as Container | undefined;
  return outer as Rule | undefined;
}

/** How strongly a rule of the named stylesheet selects a box. */
export function weigh(rule: Rule, sheet: string, target: Box): Weight {
  function pseudo({ value, nodes }: Pseudo, box: Box): Weight {
    if (!/^:(is|where|not)$/.test(value)) return value in box.marks ? 1 : no;
    const best = Math.max(...nodes.map((one) => chain(one.nodes, box)));
    if (value === ':not') return best === no ? 1 : no;
    return value === ':where' ? Math.min(best, 0) : best;
  }

  function simple(node: Node, box: Box): Weight {
    if (node.type === 'class') return box.classes.includes(`${sheet}.${node.value}`) ? 1 : no;
    if (node.type === 'nesting') return weigh(outerRule(rule)!, sheet, box);
    if (node.type === 'pseudo') return pseudo(node, box);
    if (node.type !== 'attribute') return node.type === 'universal' ? 0 : no;
    const value = box.marks[node.attribute];
    return value !== undefined && (!node.operator || operators[node.operator]?.(value, node.value!)) ? 1 : no;
  }

  function chain(nodes: Node[], box: Box | undefined): Weight {
    if (!box) return no;
    if (box.pseudo) return nodes.at(-1)?.value === box.pseudo ? chain(nodes.slice(0, -1), box.parent) : no;
    const at = nodes.map((node) => node.type).lastIndexOf('combinator');
    const own = nodes.slice(at + 1).reduce((sum, node) => sum + simple(node, box), 0);
    if (at < 0 || own === no) return own;
    const before = nodes.slice(0, at);
    if (nodes[at].value === '>') return own + chain(before, box.parent);
    const above = (one?: Box): Weight => (one ? Math.max(chain(before, one), above(one.parent)) : no);
    return nodes[at].value === ' ' ? own + above(box.parent) : no;
  }

  if (!parsed.has(rule)) parsed.set(rule, parser().astSync(rule.selector));
  return Math.max(...parsed.get(rule)!.nodes.map((one) => chain(one.nodes, target)));
}
