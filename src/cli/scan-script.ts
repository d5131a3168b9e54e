import { parse, type ParserPlugin } from '@babel/parser';
import type { Node, ObjectExpression } from '@babel/types';
import { ThemeError } from '../theming/error.js';
import type { Scheme } from '../theming/theme.js';
import { computed, type Source } from './source.js';

/** What the code around a node says about where its variables apply. */
interface Place {
  scheme?: Scheme;
  /** The element that it belongs to, whose `tokens`, `style` and classes all add up. */
  element?: Node;
}

function parseScript(text: string, file: string): Node {
  const isTypeScript = /\.[cm]?tsx?$/i.test(file);
  const plugins: ParserPlugin[] = ['decorators-legacy', 'decoratorAutoAccessors', isTypeScript ? 'typescript' : 'flow'];
  if (!/ts$/i.test(file)) plugins.push('jsx');
  try {
    return parse(text, { sourceType: 'unambiguous', errorRecovery: true, attachComment: false, plugins }).program;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const problem = message.replace(/\.? \(\d+:\d+\)$/, '').slice(0, 200);
    throw new ThemeError(`This is not valid ${isTypeScript ? 'TypeScript' : 'JavaScript'}: ${problem}.`, {
      file,
      line: loc?.line,
    });
  }
}

/** A literal's text, through `as` and braces. Anything else is computed. */
function textIn(node: Node | null | undefined): string {
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
      return String(node.value);
    case 'TemplateLiteral':
      return node.quasis.map((part) => part.value.raw).join(computed);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'JSXExpressionContainer':
      return textIn(node.expression);
    default:
      return computed;
  }
}

const childrenOf = (node: Node): Node[] =>
  Object.values(node)
    .flat()
    .filter((value): value is Node => typeof value?.type === 'string');

/** The scheme that a node's name or attributes give to what is inside it. */
function schemeOf(node: Node): Scheme | undefined {
  if (node.type === 'JSXElement') {
    const marks = node.openingElement.attributes.flatMap((one) =>
      one.type === 'JSXAttribute' && /^(colorScheme|data-theme|className)$/.test(String(one.name.name))
        ? textIn(one.value).split(/\s+/)
        : [],
    );
    return marks.find((one) => one === 'dark' || one === 'light');
  }
  const name = node.type === 'ObjectProperty' ? node.key : node.type === 'VariableDeclarator' ? node.id : undefined;
  const text = name?.type === 'Identifier' ? name.name : textIn(name);
  const words = text.split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  return text.startsWith('--') ? undefined : words.find((one) => one === 'dark' || one === 'light');
}

/** An element as a stylesheet might select it: `Button[data-variant=ghost]`. */
function selectorOf(element: Node | undefined): string {
  if (element?.type !== 'JSXElement') return '';
  const { name, attributes } = element.openingElement;
  const variant = attributes.find((one) => one.type === 'JSXAttribute' && one.name.name === 'variant');
  const value = variant?.type === 'JSXAttribute' ? textIn(variant.value) : computed;
  return `${name.type === 'JSXIdentifier' ? name.name : ''}${value === computed ? '' : `[data-variant=${value}]`}`;
}

const isChoice = (node: Node): boolean => /^(Conditional|Logical)Expression$|^(If|Switch)Statement$/.test(node.type);

/** Finds variables in `tokens` and `style` objects, `setProperty`, Tailwind's classes and CSS in template tags. */
export function scanScript(text: string, file: string): Source {
  const source: Source = { file, settings: [], reads: [] };
  if (!text.includes('--')) return source;

  function set(name: string, value: string, line: number, owner: Node, { scheme, element }: Place, placed: boolean) {
    const context = { scope: `${file} ${(element ?? owner).start} ${selectorOf(element)}`, scheme };
    if (name.startsWith('--')) source.settings.push({ name, value: value.trim(), line, context, placed });
  }

  function scanObject(node: ObjectExpression, place: Place, isSure: boolean): void {
    const placed = isSure && !node.properties.some((one) => one.type === 'SpreadElement');
    for (const one of node.properties) {
      if (one.type === 'ObjectProperty')
        set(textIn(one.key), textIn(one.value), one.loc!.start.line, node, place, placed);
    }
  }

  function scanText(node: Node, place: Place, isSure: boolean, isCss: boolean): void {
    const parts = node.type === 'TemplateLiteral' ? node.quasis : [node];
    for (const [index, part] of parts.entries()) {
      const whole = text.slice(part.start!, part.end!) + (index < parts.length - 1 ? computed : '');
      for (const [offset, row] of whole.split('\n').entries()) {
        const line = part.loc!.start.line + offset;
        // `var(--x)`, and Tailwind's `bg-(--x)`, `text-(color:--x)` and `bg-[--x]`.
        for (const [, name] of row.matchAll(/(?:var\(\s*|-[([](?:[a-z-]{1,30}:)?)(--[\w-]+)(?![\w:-])/g)) {
          source.reads.push({ name, line });
        }
        for (const utility of row.split(/[\s"'`]+/)) {
          const [, variants = '', name, value] = /^(.*:)?!?\[(--[\w-]{1,200}):(.+?)(?:\]!?)?$/.exec(utility) ?? [];
          if (!name) continue;
          const scheme = variants === 'dark:' ? 'dark' : place.scheme;
          const spaced = value.replace(/(?<!_computed|_computed_)_(?!_?computed_)/g, ' ');
          set(name, spaced, line, node, { ...place, scheme }, isSure && /^(dark:)?$/.test(variants));
        }
        for (const [, name, value] of isCss ? row.matchAll(/(?:^|[\s;{])(--[\w-]+)\s*:([^;}]*)/g) : []) {
          set(name, value.includes('(') ? computed : value.replace(/!important/, ''), line, node, place, false);
        }
      }
    }
  }

  // A stack, since a long chain of calls or sums nests deeper than recursion may.
  const pending = [{ node: parseScript(text, file), place: {} as Place, isSure: true, isCss: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, isCss } = next;
    const element = node.type === 'JSXElement' ? node : next.place.element;
    const place = { scheme: schemeOf(node) ?? next.place.scheme, element };
    const isSure = node.type === 'JSXElement' || (next.isSure && !isChoice(node));
    if (node.type === 'ObjectExpression') scanObject(node, place, isSure);
    if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral') scanText(node, place, isSure, isCss);
    if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression') {
      const { property } = node.callee as { property?: { name?: string } };
      const [name, value] = node.arguments.map(textIn);
      const { line } = node.loc!.start;
      if (property?.name === 'setProperty' && value) set(name, value, line, node, place, false);
      if (property?.name === 'getPropertyValue' && name) source.reads.push({ name, line });
    }
    for (const child of childrenOf(node).reverse()) {
      pending.push({ node: child, place, isSure, isCss: node.type === 'TaggedTemplateExpression' });
    }
  }
  return source;
}
