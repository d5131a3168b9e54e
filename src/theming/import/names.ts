import { variablesByName } from '../theme.js';
import { wordsOf } from './token.js';

const noise =
  /^(colou?rs?|root|default|base|plain|main|normal|rest|enabled|sys|md3|system|semantic|theme|tokens?|global|palette)$/;

const synonyms: [RegExp, string][] = [
  [/\bbackgrounds?\b/g, 'bg'],
  [/\b(foreground|fg|ink|content)\b/g, 'text'],
  [/\b(error|danger|negative|critical)\b/g, 'destructive'],
  [/\bpositive\b/g, 'success'],
  [/\b(informative|information)\b/g, 'info'],
  [/\b(subtle|subdued|weak)\b/g, 'muted'],
  [/\bhovered\b/g, 'hover'],
  [/\b(size )?((border|corner) )?(radius|radii)\b/g, 'radius'],
  [/\b(typography |font )?(family|families)\b|\bfonts\b/g, 'font'],
  [/\b(typography |font )?weights?\b/g, 'weight'],
  [/\bfont sizes?\b/g, 'text'],
  [/\b((box|drop) )?shadows?\b/g, 'shadow'],
  [/\bsemi bold\b/g, 'semibold'],
  [/\bspace\b/g, 'spacing'],
  [/^md (?=.)/, ''],
];

/** A name without its style, filler words or synonyms: `color.background.default.$root` is `bg`. */
export function plainName(name: string): string {
  const words = wordsOf(name).filter((word, index, all) => !noise.test(word) && word !== all[index - 1]);
  return synonyms.reduce((text, [pattern, word]) => text.replace(pattern, word), words.join(' '));
}

const tone = (name: string) => ({
  [`--color-${name}`]: `${name}, text ${name}, status ${name}, feedback ${name}, button ${name}, icon ${name}, border ${name}, bg ${name}`,
  [`--color-${name}-foreground`]: `on ${name}, ${name} text, text on ${name}, text ${name} on ${name}, ${name} contrast text`,
});

/** The plain names that design systems give to our roles, the likeliest first. A fill comes before its text. */
const roles: Record<string, string> = {
  '--color-background':
    'bg, surface, bg page, surface page, bg canvas, canvas, page bg, interface bg, bg surface, bg primary, surface primary',
  '--color-foreground': 'text, on surface, on bg, text primary, text body, body text',
  '--color-card': 'card, card bg, surface card, bg card, surface container low, surface raised, bg raised, bg paper',
  '--color-card-foreground': 'card text',
  '--color-popover': 'popover, popover bg, surface container, surface elevated, bg elevated',
  '--color-popover-foreground': 'popover text',
  '--color-primary':
    'primary, brand, brand primary, button primary, button primary bg, action primary, interactive primary, interactive primary 030, bg brand, surface brand, accent, interactive, text brand, primary 600, brand 600, primary 500, brand 500, border brand',
  '--color-primary-foreground':
    'on primary, primary text, text on primary, on brand, text on brand, text brand on brand, button primary text, accent on accent, on accent, text on accent, primary contrast text, text inverse',
  '--color-secondary':
    'secondary container, secondary, button secondary, button secondary bg, bg neutral tertiary, interactive secondary 010',
  '--color-secondary-foreground': 'on secondary container, secondary text, on secondary, button secondary text',
  '--color-muted':
    'muted, bg muted, surface muted, bg secondary, surface secondary, surface container high, surface variant, interface 020, table header',
  '--color-muted-foreground': 'muted text, text muted, on surface variant, text secondary',
  '--color-accent': 'bg hover, surface hover, surface container highest, accent, interactive primary 010',
  '--color-accent-foreground': 'accent text',
  ...tone('destructive'),
  ...tone('success'),
  ...tone('warning'),
  ...tone('info'),
  '--color-border': 'border, outline variant, divider, border muted, stroke, interface 030',
  '--color-input': 'input border, border input, border strong, outline, input, interactive input 020, border secondary',
  '--color-ring': 'ring, focus ring, focus, border focus, outline focus, interactive focus 010',
  '--color-overlay': 'overlay, scrim, backdrop, bg overlay, overlay tint 020',
  ...Object.fromEntries(
    [1, 2, 3, 4, 5].map((one) => [`--color-chart-${one}`, `chart ${one}, data ${one}, plot data set ${one}`]),
  ),
  '--radius-sm': 'radius small, radius 100',
  '--radius-md': 'radius, radius medium, radius 200',
  '--radius-lg': 'radius large',
  '--radius-full': 'radius pill',
  '--font-sans': 'font, font body, font sans serif, font primary, font 010',
  '--font-mono': 'font monospace, font code',
  '--text-md': 'text body',
  '--border-width-sm': 'border width, size stroke border',
  '--focus-ring-width': 'size stroke focus ring',
};

const lists = new Map(Object.entries(roles).map(([name, list]) => [name, list.split(', ')]));

/** Each variable, with the plain names that stand for it. */
export const candidates: [variable: string, names: string[]][] = [
  ...new Set([...lists.keys(), ...variablesByName.keys()]),
].map((name) => {
  // "Color" is filler in a token's name, but tells `--button-color` from a token called "button".
  const own = /-(color|default)(-|$)/.test(name) ? [] : [plainName(name)];
  return [name, [...own, ...(lists.get(name) ?? [])]];
});
