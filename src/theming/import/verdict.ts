import { lookupIn, measurer } from '../measure.js';
import { schemes, type LacquerTheme, type Scheme } from '../theme.js';
import type { Assignments } from './assign.js';

/** What an import made of one scheme. */
export interface SchemeVerdict {
  /** The scheme that it is about. */
  scheme: Scheme;
  /** The name of the token that gave `--color-primary`, if one did. */
  primary?: string;
  /** The name of the token that gave `--color-background`, if one did. */
  background?: string;
  /** Whether a button's text has 3:1 and the page's 4.5:1. `null` if a colour is known only on the page. */
  readable: boolean | null;
  /** All of that in a sentence or two, with the colours and the ratios. */
  summary: string;
}

const texts = [
  { label: 'button text', foreground: '--color-primary-foreground', background: '--color-primary', minimum: 3 },
  { label: 'page text', foreground: '--color-foreground', background: '--color-background', minimum: 4.5 },
];

/** Says for each scheme which primary and page were found, and whether text reads on them. */
export function judgeSchemes(theme: LacquerTheme, assigned: Assignments): SchemeVerdict[] {
  return schemes.map((scheme) => {
    const [primary, page] = texts.map(({ background }) => {
      const one = assigned.get(background);
      const value = one?.values[scheme];
      return one && value ? { value, token: ((scheme === 'dark' && one.darkItem) || one.item).name } : undefined;
    });
    const measure = measurer(scheme, lookupIn(theme[scheme]));
    const ratios = texts.map(
      ({ foreground, background, minimum }) =>
        measure({ source: 'tokens', fronts: [`var(${foreground})`], behind: [`var(${background})`], minimum }).ratio,
    );
    const isWeak = ratios.some((ratio, index) => ratio !== null && ratio < texts[index].minimum);
    const readable = isWeak ? false : ratios.includes(null) ? null : true;

    const found = (role: string, one: typeof page): string =>
      one ? `${role} ${one.value} (${one.token})` : `no ${role} found, so it keeps Lacquer's`;
    const measured = ratios.map(
      (ratio, index) => `${texts[index].label} ${ratio === null ? 'unknown' : `${Math.floor(ratio * 10) / 10}:1`}`,
    );
    const word = readable ? 'Readable' : readable === null ? 'Not measured' : 'Not readable';
    const summary = Object.keys(theme[scheme]).some((name) => name.startsWith('--color-'))
      ? `${found('primary', primary)}; ${found('page', page)}. ${word}: ${measured.join(', ')}.`
      : "no colours found, so it keeps Lacquer's.";
    return {
      scheme,
      ...(primary && { primary: primary.token }),
      ...(page && { background: page.token }),
      readable,
      summary: `${scheme === 'light' ? 'Light' : 'Dark'}: ${summary}`,
    };
  });
}
