/** The states that a designer can hold, with what stands for each in a selector. Any other state is one such piece. */
export const namedStates: Record<string, string[]> = {
  Hover: [':hover'],
  Highlighted: ['[data-highlighted]'],
  Scrolling: ['[data-scrolling]'],
  Focus: [':focus-visible', ':focus', ':focus-within', '[data-focused]'],
  Pressed: [':hover', ':active'],
  Invalid: ['[data-invalid]', '[aria-invalid="true"]'],
  Disabled: ['[data-disabled]'],
  'Read-only': ['[data-readonly]'],
};

// Attributes with other values, such as a side or an orientation, describe a layout that CSS alone cannot fake.
const piece = /:(?:hover|active|focus(?:-visible|-within)?)|\[(?:data|aria)-[\w-]+(?:="true")?\]|\[data-type="\w+"\]/g;

// Each weighs as much as the piece that it replaces, so the cascade stays as it is.
const always = ':not(.held)';
const focusable = `:where(a[href], button, input, textarea, [tabindex]):where(:not([tabindex="-1"]))${always}`;

const written = new WeakMap<CSSStyleRule, string>();
const selectorOf = (rule: CSSStyleRule): string => written.get(rule) ?? rule.selectorText;

function styleRules(parent: CSSStyleSheet | CSSRule): CSSStyleRule[] {
  const inner = 'cssRules' in parent ? [...parent.cssRules].flatMap(styleRules) : [];
  return 'selectorText' in parent ? [parent as CSSStyleRule, ...inner] : inner;
}

/** The kit's rules. Another site's stylesheet, such as a font's, cannot be read. */
function kitRules(page: Document): CSSStyleRule[] {
  return [...page.styleSheets]
    .filter(({ href }) => !href || href.startsWith(location.origin))
    .flatMap(styleRules)
    .filter((rule) => selectorOf(rule).includes('.lq'));
}

/** The rules for the classes that are on the page. */
export function rulesInUse(page: Document): CSSStyleRule[] {
  const classes = new Set([...page.querySelectorAll('[class]')].flatMap((one) => [...one.classList]));
  return kitRules(page).filter((rule) =>
    selectorOf(rule)
      .match(/(?<=\.)lq[\w-]*/g)!
      .some((name) => classes.has(name)),
  );
}

/** The states that some rules tell apart, the named ones first. */
export function statesIn(rules: CSSStyleRule[]): string[] {
  const pieces = new Set(rules.flatMap((rule) => selectorOf(rule).match(piece) ?? []));
  const named = Object.keys(namedStates).filter((name) =>
    namedStates[name].some((one) => pieces.has(one) && (name === 'Hover' || one !== ':hover')),
  );
  const covered = Object.values(namedStates).flat();
  return [...named, ...[...pieces].filter((one) => !covered.includes(one))];
}

/** `[data-panel-open]` as "Panel open". */
export function labelOf(state: string): string {
  const words = state.replace(/^\[\w+-(type=)?|="true"|["\]]/g, '').replaceAll('-', ' ');
  return words[0].toUpperCase() + words.slice(1);
}

/** Paints the page as if everything were in a state, or as it is for `''`. No script can set `:hover`, so the rules change. */
export function hold(page: Document, state: string): void {
  const pieces = namedStates[state] ?? [state];
  for (const rule of kitRules(page)) {
    const original = selectorOf(rule);
    const held = original.replace(piece, (one) => {
      if (!pieces.includes(one)) return one;
      return /^:focus(-visible)?$/.test(one) ? focusable : always;
    });
    if (held === original && !written.has(rule)) continue;
    rule.selectorText = held;
    if (held === original) written.delete(rule);
    else written.set(rule, original);
  }
}

/** A popup is unseen as it starts or ends, so those states are played and not held. */
export const isFleeting = (state: string): boolean => /-(starting|ending)-style/.test(state);

export const transitionsOf = (page: Document): Animation[] =>
  page.getAnimations().filter((one) => 'transitionProperty' in one);

/** Goes into a state and out again, so that its transitions run each way. */
export async function replay(page: Document, state: string, signal: AbortSignal): Promise<void> {
  hold(page, state);
  await Promise.allSettled(transitionsOf(page).map((one) => one.finished));
  await new Promise((resolve) => setTimeout(resolve, 350));
  if (!signal.aborted) hold(page, '');
}
