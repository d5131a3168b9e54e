import { listFiles, read } from '../paths.ts';

/** The letters that CSS uses most, which gzip writes in the fewest bits. */
const letters = 'eatrionlcsdgbpmf';

/** `e`, `a` … `f`, `ee`, `ea` … */
function code(number: number): string {
  const before = number < letters.length ? '' : code(Math.floor(number / letters.length) - 1);
  return before + letters[number % letters.length];
}

const scopedName = /\blq-([a-z\d-]+)_[\w-]+/g;

/** Makes a function that shortens the classes of these stylesheets, which are private, to a file's code and a class's. */
export function classShortener(sheets: string[]): (text: string) => string {
  const files = new Map<string, string[]>();
  function shorten(name: string, file: string): string {
    const names = files.get(file) ?? [];
    files.set(file, names);
    if (!names.includes(name)) names.push(name);
    // From the 17th, every code has two letters.
    return `lq-${code(letters.length + [...files.keys()].indexOf(file))}${code(names.indexOf(name))}`;
  }
  for (const css of sheets) css.replace(scopedName, shorten);
  return (text) => text.replace(scopedName, shorten);
}

const privateName = /--_[\w-]+/g;

/**
 * Makes a function that shortens the private variables of these stylesheets, in the order that they appear.
 * A name stays if a script or a fixed stylesheet has it or its start, or if it is registered for the whole page.
 */
export function privateShortener(sheets: string[], fixed: string[]): (css: string) => string {
  const all = sheets.join('');
  const scripts = listFiles('src', /\.tsx?$/).filter((file) => !/\/(generated|theming)\//.test(file));
  const texts = scripts.map(read);
  const elsewhere = [...texts, ...fixed, ...(all.match(/@property \S+/g) ?? [])].join(' ');
  const made = scripts.find((_, index) => texts[index].includes('--_${'));
  if (made)
    throw new Error(
      `${made} makes a private variable's name. Write it whole, or the build would rename it in the CSS alone.`,
    );
  const kept = [...new Set(elsewhere.match(privateName))];
  const isKept = (name: string): boolean =>
    kept.some((one) => (one.endsWith('-') ? name.startsWith(one) : name === one));

  const names = new Map<string, string>();
  let next = 0;
  for (const name of new Set(all.match(privateName))) {
    while (isKept(`--_${code(next)}`)) next += 1;
    if (!isKept(name)) names.set(name, `--_${code(next++)}`);
  }
  return (css) => css.replace(privateName, (name) => names.get(name) ?? name);
}
