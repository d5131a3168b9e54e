import { listReads } from '../../src/theming/reads.ts';
import { variablesByName } from '../../src/theming/theme.ts';
import type { Variable, VariableKind } from '../../src/theming/variable.ts';

interface Rule {
  selector: string;
  style: CSSStyleDeclaration;
}

const pseudoElements = /::?(before|after|placeholder)\b/g;
/** A state that follows something else in its compound selector, so that the selector is whole without it. */
const states =
  /(?<=[^\s(,>+~])(:(hover|active|focus(-visible|-within)?)|\[(aria-expanded[^\]]*|data-(highlighted|checked|pressed|selected|active|disabled|invalid|popup-open))\])/g;

function* rulesIn(list: CSSRuleList, view: Window, outer = ''): Generator<Rule> {
  // The rules belong to the frame's window, so `instanceof` cannot tell their kinds.
  for (const rule of list as Iterable<Partial<CSSStyleRule & CSSMediaRule>>) {
    if (rule.media && !view.matchMedia(rule.media.mediaText).matches) continue;
    const selector = rule.selectorText?.replaceAll('&', `:is(${outer})`) ?? outer;
    if (selector && rule.style) yield { selector: selector.replace(pseudoElements, ''), style: rule.style };
    if (rule.cssRules) yield* rulesIn(rule.cssRules, view, selector);
  }
}

function readRules(page: Document): Rule[] {
  return [...page.styleSheets]
    .filter(({ href }) => !href || new URL(href).origin === location.origin)
    .flatMap((sheet) => [...rulesIn(sheet.cssRules, page.defaultView!)])
    .filter(({ style }) => style.cssText.includes('var('));
}

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector) || element.matches(selector.replace(states, ''));
  } catch {
    // A selector that was only a pseudo-element is now empty.
    return false;
  }
}

const declarationsOf = ({ cssText }: CSSStyleDeclaration): string[][] =>
  cssText.split(';').map((text) => text.trim().split(/:(.*)/s, 2));

/** Every variable that could reach the part, with the outermost element that reads it on the part's behalf. */
function trace(part: HTMLElement) {
  const rules = readRules(part.ownerDocument);
  const chain: HTMLElement[] = [];
  for (let one: HTMLElement | null = part; one; one = one.parentElement) chain.push(one);
  const styles = chain.map((one) =>
    [...rules.filter((rule) => matches(one, rule.selector)), one].map((it) => it.style),
  );
  const declarations = styles.map((list) => list.flatMap(declarationsOf));
  const depths = new Map<string, number>();
  const seen = new Set<string>();

  function follow(value: string, depth: number): void {
    for (const { name } of listReads(value)) {
      if (variablesByName.has(name)) depths.set(name, Math.max(depth, depths.get(name) ?? 0));
      if (!name.startsWith('--_') || seen.has(name + depth)) continue;
      seen.add(name + depth);
      const owner = declarations.findIndex((list, index) => index >= depth && list.some(([key]) => key === name));
      for (const [key, text] of declarations[owner] ?? []) if (key === name) follow(text, owner);
    }
  }

  for (const [key, value = ''] of declarations[0]) if (!key.startsWith('--')) follow(value, 0);
  const own = new Set(depths.keys());
  declarations.forEach((list, depth) => {
    for (const [key, value] of list) if (/^(color|font.*|line-height)$/.test(key)) follow(value, depth);
  });
  const properties = new Set([
    ...styles[0].flatMap((style) => [...style]).filter((name) => !name.startsWith('--')),
    ...['color', 'font-family', 'font-size', 'font-weight', 'line-height'],
  ]);
  const readers = new Map([...depths].map(([name, depth]) => [variablesByName.get(name)!, chain[depth]]));
  return { readers, own, properties: [...properties] };
}

const probes: Record<VariableKind, string[]> = {
  color: ['rgb(1 102 203)'],
  length: ['37px'],
  number: ['0.37', '370'],
  time: ['37ms'],
  shadow: ['3px 7px red'],
  font: ['probe'],
  other: ['probe'],
};

/**
 * The variables that style a part. Its rules name the candidates; each is then given a strange value, and counts only
 * if the part changes. So an outline button does not list the primary colour, which its variant overrides.
 */
export function inspect(part: Element): { now: Variable[]; otherStates: Variable[] } {
  const page = part.ownerDocument;
  const { readers, own, properties } = trace(part as HTMLElement);
  const computed = [null, '::before', '::after', '::placeholder'].map((one) =>
    page.defaultView!.getComputedStyle(part, one),
  );
  const look = (): string => computed.flatMap((style) => properties.map((one) => style.getPropertyValue(one))).join();

  const still = page.head.appendChild(page.createElement('style'));
  still.textContent = '@layer theme { *, ::before, ::after { transition-property: none !important } }';
  const before = look();
  const now = [...readers].flatMap(([variable, { style }]) => {
    const inline = style.getPropertyValue(variable.name);
    const changes = probes[variable.kind].some((probe) => {
      style.setProperty(variable.name, probe);
      return look() !== before;
    });
    style.setProperty(variable.name, inline);
    return changes ? variable : [];
  });
  // Settles the last probe's value before transitions return.
  look();
  still.remove();

  const rank = ({ family, kind }: Variable): number => Number(family === 'global') * 2 + Number(kind !== 'color');
  return {
    now: now.toSorted((a, b) => rank(a) - rank(b)),
    otherStates: [...readers.keys()].filter(
      (one) => one.family !== 'global' && own.has(one.name) && !now.includes(one),
    ),
  };
}
