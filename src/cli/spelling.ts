import { distance } from 'fastest-levenshtein';
import { variablesByName } from '../theming/theme.js';

/** A step of a scale, or an axis. An app's `--spacing-7` or `--radius-2xl` extends ours and misspells nothing. */
const step = /^(\d+|\d*x+[sl]|[smlxy]|sm|md|lg|base)$/;

const letters = (text: string): string => [...text].sort().join('');

/** How far a name is from one of ours, if a slip of the hand explains it. */
function slip(name: string, known: string): number {
  if (Math.abs(name.length - known.length) > 2) return Infinity;
  const edits = distance(name, known);
  if (edits > 2) return Infinity;
  const ours = known.split('-');
  const theirs = name.split('-');
  if (ours.length !== theirs.length) return name.replace(/[-_]/g, '') === known.replaceAll('-', '') ? edits : Infinity;
  const changed = ours.map((word, index) => [word, theirs[index]]).filter(([word, other]) => word !== other);
  const isSlip = ([word, other]: string[]): boolean => {
    if (step.test(other) && step.test(word)) return false;
    return distance(word, other) === 1 || letters(word) === letters(other) || word.length >= 8;
  };
  return changed.every(isSlip) ? edits : Infinity;
}

const longForms: [RegExp, string][] = [
  [/-background(-color)?|-bg-color/, '-bg'],
  [/-border-radius/, '-radius'],
  [/-box-shadow/, '-shadow'],
];

/** The Lacquer variable that an unknown name was probably meant to be. */
export function suggest(name: string): string | undefined {
  const plain = name.toLowerCase();
  const short = longForms.reduce((text, [long, ours]) => text.replace(long, ours), plain);
  if (variablesByName.has(short)) return short;
  let best = { name: undefined as string | undefined, edits: Infinity };
  for (const known of variablesByName.keys()) {
    const edits = slip(plain, known);
    if (edits < best.edits) best = { name: known, edits };
  }
  return best.name;
}
