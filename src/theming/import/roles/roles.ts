import { fillers, hues, type Name, type NameReader } from './words.js';

/** What a colour is for, which decides what it must look like. */
export type Job = 'page' | 'text' | 'surface' | 'fill' | 'quiet fill' | 'label' | 'ink' | 'line' | 'any';

export interface Role {
  /** The variable, without `--color-`. */
  name: string;
  job: Job;
  patterns: { words: string[]; isOrdered: boolean; score: number }[];
}

/** Each pattern is words in any order (or in this order, with `>`), and how surely they name the role. */
function role(name: string, job: Job, patterns: string): Role {
  return {
    name,
    job,
    patterns: patterns.split(', ').map((pattern) => {
      const words = pattern.split(/[ >]/);
      return { score: Number(words.pop()), words, isOrdered: pattern.includes('>') };
    }),
  };
}

const each = (words: string[], patterns: string): string =>
  words.map((word) => patterns.replaceAll('*', word)).join(', ');

const label = (fill: string, words = [fill]): Role =>
  role(
    `${fill}-foreground`,
    'label',
    `${each(words, 'on * 100, text on * 100, *>text 96, * contrast 96, * contrast text 96, * inverse 90, button * text 96, button * color$ 90')}` +
      (fill === 'primary' ? ', text on 80, text inverse 70, text contrast 65' : ''),
  );

const status = (tone: string): Role[] => [
  role(
    tone,
    'fill',
    each(
      [tone],
      '* 100, button * 96, button * bg 96, fill * 96, bg fill * 96, bg * 92, interactive * 88, surface * 80, surface * #1 78, icon * 62, border * 56',
    ),
  ),
  label(tone),
  role(`${tone}-text`, 'ink', each([tone], 'text * 100')),
];

const page = role(
  'background',
  'page',
  'body bg 102, bg 100, page bg 98, page surface 97, base #1 95, surface 94, page 92, surface bg 91, bg>primary 90, ' +
    'surface>primary 86, color>body 85, layout bg 84, bg container 82',
);

const primary = role(
  'primary',
  'fill',
  'primary>bg 101, primary 100, brand primary 99, brand 98, button primary 97, button primary bg 97, fill brand 96, ' +
    'bg fill brand 96, button brand 95, interactive primary 94, interactive primary bg 94, bg brand 92, bg brand primary 92, ' +
    'fill primary 88, bg accent 87, fill accent 87, accent primary 86, accent 85, tint 84, surface brand 82, ' +
    'surface interactive 81, interactive bg 80, interactive 78, button bg 76, bg primary 70, surface primary 66, theme color$ 66, border brand 54',
);

/** In the order in which they are chosen: each is judged against those before it. */
export const roles: Role[] = [
  page,
  role(
    'foreground',
    'text',
    'body color$ 101, text 100, body text 99, on surface 98, page text 98, on bg 96, text>primary 95, text regular 93, color$ 80, text strong 70',
  ),
  primary,
  label('primary', ['primary', 'brand', 'accent', 'interactive']),
  role(
    'primary-text',
    'ink',
    'text brand 100, text accent 92, primary text 90, link 88, text link 88, link primary 86, primary 70',
  ),
  ...['destructive', 'success', 'warning', 'info'].flatMap(status),
  role(
    'card',
    'surface',
    'card 100, card bg 100, card surface 98, surface container low 95, surface raised 92, bg raised 90, bg surface 80, surface 70',
  ),
  role('card-foreground', 'label', 'card text 100, on card 100, card color$ 90'),
  role(
    'popover',
    'surface',
    'popover 100, popover bg 100, surface container 95, surface elevated 92, bg elevated 90, surface overlay 85, dropdown bg 75, bg overlay 70',
  ),
  role('popover-foreground', 'label', 'popover text 100, on popover 100, popover color$ 90'),
  role(
    'muted',
    'surface',
    'muted 100, bg muted 99, surface muted 97, bg secondary 95, surface secondary 93, surface container high 91, ' +
      'bg surface secondary 90, surface variant 89, base #2 88, bg #2 86, surface #2 84, layer #1 82, surface sunken 80, ' +
      'bg tertiary 75, fill light 72, table header 60',
  ),
  role(
    'secondary',
    'quiet fill',
    'secondary container 100, secondary 95, button secondary 94, button secondary bg 94, bg neutral tertiary 80, ' +
      'interactive secondary #1 78, bg fill secondary 76',
  ),
  label('secondary'),
  role(
    'muted-foreground',
    'text',
    'muted text 100, on surface variant 95, text secondary 92, muted color$ 90, text #2 85, secondary color$ 75, muted 70',
  ),
  role(
    'accent',
    'surface',
    'bg hover 100, surface hover 98, surface container highest 96, bg surface hover 94, accent 80, interactive primary #1 75',
  ),
  role('accent-foreground', 'label', 'accent>text 100, on accent 100'),
  role(
    'border',
    'line',
    'border 100, outline variant 98, border muted 92, border primary 85, base #3 70, surface #3 62, raised border 60',
  ),
  role(
    'input',
    'line',
    'input border 100, border strong 94, outline 92, input 88, interactive input #2 86, border secondary 75',
  ),
  role('ring', 'ink', 'ring 100, focus ring 99, focus 96, border focus 94, outline focus 92, interactive focus #1 90'),
  role('overlay', 'any', 'overlay 100, scrim 98, bg overlay 90, bg scrim 90, overlay tint #2 80'),
  ...[1, 2, 3, 4, 5].map((one) => role(`chart-${one}`, 'any', `chart #${one} 100, chart set #${one} 95`)),
];

/** Below this a name is only a suggestion. */
export const threshold = 50;

/** A fill is the middle of its scale: 600 or 500, 9 of 12, 6 of 10, 030 of 050, or a tone of 40. */
const fillSteps = ['600', '500', '9', '030', '6', '40', '60', '700', '5', '50', '400', '800', '900', '100', '1'];

function stepCost(job: Job, step: string): number {
  if (job === 'fill') return fillSteps.includes(step) ? 14 + fillSteps.indexOf(step) : 34;
  if (job === 'page' || job === 'text' || job === 'line') return /^0*1?0*$/.test(step) ? 4 : 16;
  return job === 'ink' ? 16 : 60;
}

/** What a word that the pattern does not have takes away. A word of another role, or a state, rules a name out. */
function cost(word: string, name: Name, { job }: Role, fill?: Name): number {
  if (fillers.has(word)) return 0;
  const has = (...words: string[]): boolean => words.some((one) => name.words.includes(one));
  if (word.startsWith('#')) return fill?.step === name.step && has('on', 'contrast') ? -3 : stepCost(job, name.step!);
  if (fill?.words.includes(word)) return -3;
  if (job === 'fill' && word === 'strong') return has('bg', 'fill', 'surface') ? -1 : 10;
  if (job === 'fill') return hues.has(word) ? 24 : 60;
  if (job === 'label' && /^(bg|fill|strong|neutral|primary)$/.test(word)) return has('on', 'inverse') ? 3 : 60;
  return word === 'neutral' && job !== 'ink' ? 8 : 60;
}

/** How well a name fits a role, up to about 100. A label is read beside the name of its fill. */
export function scoreName(name: Name, wanted: Role, fill?: Name): number {
  let best = -Infinity;
  for (const { words, isOrdered, score } of wanted.patterns) {
    if (!name.words.includes(words[0]) || !words.every((word) => name.words.includes(word))) continue;
    if (isOrdered && name.words.indexOf(words[0]) > name.words.indexOf(words[1])) continue;
    let left = score - (name.namespace > 0 ? 14 : 0);
    for (const word of name.words) if (!words.includes(word)) left -= cost(word, name, wanted, fill);
    // "On accent" belongs to the accent, if the fill is called something else.
    if (fill && words.some((word) => /^(primary|brand|accent)$/.test(word) && !fill.words.includes(word)))
      left -= wanted.name === 'primary-foreground' ? 12 : 60;
    best = Math.max(best, left);
  }
  return best;
}

/** Most names of a large file have none of a role's words, which is quicker to see than to score. */
const scorer = (wanted: Role, hint: RegExp) => (name: string, read: NameReader) =>
  hint.test(name) ? scoreName(read(name), wanted) : 0;

export const namesPage = scorer(page, /bg|background|surface|interface|page|canvas|app|base|body/i);
export const namesPrimary = scorer(primary, /primary|brand|accent|tint|acti|button|btn|cta|theme/i);
