import type { Variable, VariableKind } from '../../src/theming/variable.ts';
import { hold, rulesInUse, statesIn, transitionsOf } from './states.ts';

/** Values that cannot all look alike. */
const probes: Record<Exclude<VariableKind, 'time'>, string[]> = {
  color: ['red', 'blue'],
  length: ['7px', '211px', '613px'],
  number: ['0.3', '700'],
  shadow: ['0 0 1px red', '0 0 9px blue'],
  font: ['serif', 'cursive'],
  other: ['initial', 'blur(9px)', 'uppercase'],
};

/** The rules that read a variable, or a private one that carries it. */
function readersOf(name: string, rules: CSSStyleRule[]): CSSStyleRule[] {
  const names = new Set([name]);
  const readers = new Set<CSSStyleRule>();
  for (const one of names) {
    const read = new RegExp(`var\\(\\s*${one}\\s*[,)]`);
    for (const rule of rules.filter(({ style }) => read.test(style.cssText))) {
      readers.add(rule);
      for (const property of rule.style) {
        if (property.startsWith('--') && read.test(rule.style.getPropertyValue(property))) names.add(property);
      }
    }
  }
  return [...readers];
}

/** How all that can be seen is placed and painted. A limit on size counts only where it moves something. */
function appearance(page: Document, readers: CSSStyleRule[]): string {
  const declared = new Set([
    'color',
    'fill',
    'stroke',
    'background-color',
    ...readers.flatMap(({ style }) => [...style]),
  ]);
  const properties = [...declared].filter((one) => !/^(--|min-|max-)/.test(one));
  const pseudos = new Set(readers.flatMap(({ selectorText }) => selectorText.match(/::[\w-]+/g) ?? []));
  return [...page.body.querySelectorAll('*')]
    .filter((one) => one.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
    .flatMap((one) => {
      const { x, y, width, height } = one.getBoundingClientRect();
      const styles = [null, ...pseudos].map((pseudo) => page.defaultView!.getComputedStyle(one, pseudo));
      return [
        x,
        y,
        width,
        height,
        ...styles.flatMap((style) => properties.map((name) => style.getPropertyValue(name))),
      ];
    })
    .join();
}

/**
 * The state in which a change of the variable can be seen: `''` for none, `undefined` if the page never shows it.
 * For a time, it is the state to go into. Each is tried out, between two paints, so no family has to say.
 */
export function findState(page: Document, { name, kind }: Variable, preferred: string): string | undefined {
  const rules = rulesInUse(page);
  const readers = readersOf(name, rules);
  const sheet = page.head.appendChild(page.createElement('style'));
  const still = '*, ::before, ::after { transition-property: none !important }';
  const set = (value: string): string => `* { ${name}: ${value} !important }`;

  function restIn(state: string, css = ''): void {
    sheet.textContent = still + css;
    hold(page, state);
    for (const one of transitionsOf(page)) one.cancel();
  }

  function moves(state: string): boolean {
    restIn('', set('100s'));
    sheet.textContent = set('100s');
    hold(page, state);
    return page.getAnimations().some(({ effect }) => {
      const { duration, delay = 0 } = effect!.getComputedTiming();
      return Number(duration) + delay > 9000;
    });
  }

  function differs(state: string, values: string[]): boolean {
    function lookWith(value: string): string {
      restIn(state, set(value));
      return appearance(page, readers);
    }
    const first = lookWith(values[0]);
    return values.slice(1).some((value) => lookWith(value) !== first);
  }

  const states = statesIn(rules);
  const leaving = states.filter((one) => one === '[data-ending-style]');
  // Beyond its own rules, a part may be unseen until some state shows it, as a scrollbar is.
  const showing = statesIn(rules.filter(({ style }) => style.opacity || style.visibility || style.display));
  const candidates = kind === 'time' ? ['', ...leaving, ...states] : [preferred, '', ...statesIn(readers), ...showing];
  const found = [...new Set(candidates)].find((one) => (kind === 'time' ? moves(one) : differs(one, probes[kind])));
  restIn(preferred);
  sheet.remove();
  return found;
}
