import type { Variable } from '../../src/theming/variable.ts';
import { finishAnimations } from './dom.ts';

// Two values a kind, in case one is the default or loses to a min() or max().
const probes: Record<Variable['kind'], string[]> = {
  color: ['rgb(1, 2, 3)'],
  length: ['37px', '3px'],
  number: ['0.37', '437', '3'],
  time: ['3700ms'],
  shadow: ['3px 7px 0 rgb(1, 2, 3)'],
  font: ['cursive'],
  other: ['blur(3px)', 'none', 'uppercase', 'linear', 'dotted', 'end', '3 / 7', 'contain', 'italic', 'underline'],
};

/** States that come and go, so no story can rest in them. Each is forced in turn. */
const passingStates = [
  /:hover|\[data-(?:hovering|highlighted)\]/g,
  /:active|\[data-(?:scrolling|dragging|swiping|scrubbing)\]/g,
  /:focus(?:-visible|-within)?|\[data-focused\]/g,
  /\[data-(?:starting|ending)-style\]/g,
];
const always = ':not(.never)';

const imageProbes = ['linear-gradient(red, blue)'];

function styleRules(rules: Iterable<CSSRule>): CSSStyleRule[] {
  return [...rules].flatMap((rule) => {
    if (rule instanceof CSSStyleRule) return [rule];
    return rule instanceof CSSGroupingRule ? styleRules(rule.cssRules) : [];
  });
}

export const ourRules = () =>
  [...document.styleSheets]
    .flatMap((sheet) => styleRules(sheet.cssRules))
    .filter((rule) => rule.selectorText.includes('.lq'));

/** The elements that a variable can reach, one of each sort, the likeliest first. */
function candidates(name: string, rules: { rule: CSSStyleRule; text: string }[]) {
  const reads = new RegExp(`var\\(${name}[,)]`);
  // A shorthand that holds var() and is partly overridden prints as empty longhands, so its whole sheet is searched.
  // What a rule copies to a carrier reaches only that rule's elements, and those inside them.
  const carriers = rules.filter(({ text }) => new RegExp(`--_\\d+: ?var\\(${name}\\)`).test(text));
  const selectors = (carriers.length > 0 ? carriers : rules)
    .filter(
      ({ rule, text }) =>
        reads.test(text) || (text.includes(': ;') && reads.test(rule.parentStyleSheet!.ownerNode!.textContent!)),
    )
    .map(({ rule }) => rule.selectorText.replace(/::[\w-]+/g, ''));
  const readers = [
    ...document.querySelectorAll([...selectors, `[style*="var(${name})"], [style*="var(${name},"]`].join()),
  ];
  const sorts = new Map<string, Element>();
  for (const element of [...readers, ...readers.flatMap((reader) => [...reader.querySelectorAll('*')])]) {
    // A wrapper may take its state from a child, through :has().
    const attributes = [element, ...element.children].flatMap((one) => [...one.attributes]);
    const marks = attributes.filter((one) => /^(class|style|data-)/.test(one.name));
    const sort = [
      element.parentElement?.className,
      element.localName,
      ...marks.map((one) => one.name + one.value),
    ].join();
    if (!sorts.has(sort)) sorts.set(sort, element);
  }
  return [...sorts.values()];
}

/** The variables that change no computed style in what is on the page now. */
export function deadVariables(variables: readonly Variable[]) {
  const rules = ourRules().map((rule) => ({ rule, text: rule.style.cssText, selector: rule.selectorText }));
  const declared = rules
    .flatMap(({ rule }) => [...rule.style])
    .filter((name) => !name.startsWith('--') && name !== 'all');
  const properties = [...new Set(declared)];
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [sheet];

  function snapshot(element: Element) {
    finishAnimations();
    return [undefined, '::before', '::after', '::placeholder']
      .map((pseudo) => getComputedStyle(element, pseudo))
      .filter((style, index) => index === 0 || (index === 3 ? 'placeholder' in element : style.content !== 'none'))
      .flatMap((style) => properties.map((property) => style.getPropertyValue(property)))
      .join();
  }

  function isLive({ name, kind }: Variable) {
    return candidates(name, rules).some((element) =>
      (name.endsWith('-image') ? imageProbes : probes[kind]).some((probe) => {
        const before = snapshot(element);
        sheet.replaceSync(`:root, [data-theme], [data-density] { ${name}: ${probe} }`);
        const after = snapshot(element);
        sheet.replaceSync('');
        // Going back proves that the variable, and not the passing of time, made the change.
        return after !== before && snapshot(element) === before;
      }),
    );
  }

  // Endless animations would differ between any two snapshots.
  for (const animation of document.getAnimations()) animation.pause();
  let dead = variables.filter((variable) => !isLive(variable));
  for (const state of dead.length > 0 ? passingStates : []) {
    const forced = rules.filter(({ selector }) => selector.search(state) >= 0);
    for (const { rule, selector } of forced) rule.selectorText = selector.replace(state, always);
    dead = dead.filter((variable) => !isLive(variable));
    for (const { rule, selector } of forced) rule.selectorText = selector;
  }
  document.adoptedStyleSheets = [];
  return dead;
}
