import type { Font } from './use-font.js';

/** Every `step`th label shows, in at most `lines` lines of at most `width`. */
export interface Fit {
  step: number;
  width: number;
  lines: number;
}

export const lineHeight = 1.25;
const mostLines = 3;

const widest = (texts: string[], font: Font): number =>
  texts.reduce((most, text) => Math.max(most, font.widthOf(text)), 0);

/** Breaks at spaces, and inside a word only if it is too long for a line. What outruns `lines` ends in an ellipsis. */
export function wrap(text: string, { width, lines }: Omit<Fit, 'step'>, font: Font): string[] {
  const fits = (line: string): boolean => font.widthOf(line.trimEnd()) <= width;
  if (fits(text)) return [text];
  const pieces = text.split(/(?<= )/).flatMap((word) => (fits(word) ? [word] : [...word]));
  const result = [''];
  for (const piece of pieces) {
    const last = result.at(-1)!;
    if (!last || fits(last + piece)) result[result.length - 1] += piece;
    else if (result.length < lines) result.push(piece);
    else {
      const kept = [...(last + piece)];
      while (kept.length > 0 && !fits(`${kept.join('')}…`)) kept.pop();
      result[result.length - 1] = `${kept.join('').trimEnd()}…`;
      break;
    }
  }
  return result.map((line) => line.trimEnd());
}

interface Row {
  count: number;
  /** The distance between two categories. */
  spacing: number;
  /** The distance from the first and the last to the edge of the chart. */
  ends: [number, number];
  /** A date reads badly on two lines. */
  canWrap: boolean;
}

/** Labels under a chart wrap before any is left out. One at an end may move inwards, and is given room for that. */
export function fitRow(texts: string[], { count, spacing, ends: [start, end], canWrap }: Row, font: Font): Fit {
  const whole = widest(texts, font);
  // Past this, one long label is shortened rather than drive the others out.
  const generous = 8 * font.size;
  const longestWord = widest(
    texts.flatMap((text) => text.split(' ')),
    font,
  );
  const isCrowded = count > 24;

  for (let step = 1; ; step += 1) {
    const free = spacing * step - font.size * (isCrowded ? 2 : 0.75);
    const isLast = step >= count;
    const width = isLast
      ? start + spacing * (count - 1) + end
      : Math.min(free, (free + Math.min(start, end)) / 1.5, (free + start + end) / 2);
    if (width >= whole) return { step, width, lines: 1 };
    const linesOf = (text: string): number => wrap(text, { width, lines: mostLines + 1 }, font).length;
    const wraps = canWrap && !isCrowded && width >= longestWord && texts.every((text) => linesOf(text) <= mostLines);
    if (wraps || isLast || (canWrap && width >= generous)) {
      const lines = Math.min(
        mostLines,
        texts.reduce((most, text) => Math.max(most, most < mostLines ? linesOf(text) : most), 1),
      );
      return { step, width, lines };
    }
  }
}

/** Labels beside a chart take up to two fifths of its width, and as many lines as a bar has room for. */
export function fitColumn(texts: string[], spacing: number, chartWidth: number, font: Font): Fit {
  const line = lineHeight * font.size;
  // A glyph's box can be taller than the line.
  const needed = 1.5 * font.size;
  return {
    step: Math.max(1, Math.ceil(needed / Math.max(spacing, 0.001))),
    width: Math.min(widest(texts, font), chartWidth * 0.4),
    lines: Math.max(1, Math.min(mostLines, 1 + Math.floor((spacing - needed) / line))),
  };
}
