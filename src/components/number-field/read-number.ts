import { asciiDigits } from '../../shared/text/digits.js';

/** What may separate a fraction or thousands, on one keyboard or another. */
export const anyMark = /[.,．，。、٫٬]/;

/** Digits and what stands between them. The dot of "Rs.5" is no part of the number. */
const number = /(?:(?<!\p{L})[.,])?\d(?:[\d.,]|[\p{Zs}'’](?=\d))*/u;

/** Thousands, or lakhs. */
const grouped = /^[1-9]\d{0,2}(?:([.,])(?:\d{2,3}\1)*\d{3})?$/;

/** Where the decimal mark is: past the end if there is none, and `null` if the marks make no sense. */
function findDecimal(digits: string, own: { decimal: string; group?: string }): number | null {
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  if (last < 0) return digits.length;
  const mark = digits[last];
  const whole = digits.slice(0, last);
  if (whole.includes(mark)) return grouped.test(last === digits.length - 1 ? whole : digits) ? digits.length : null;
  if (mark === own.decimal) return last;
  if (mark === own.group && grouped.test(digits)) return digits.length;
  return !anyMark.test(whole) || grouped.test(whole) ? last : null;
}

/**
 * Rewrites typed text with ASCII digits, no thousands and the locale's decimal mark, or gives `null`
 * if it is no number. A lone mark separates thousands only where the locale would put one.
 */
export function rewriteNumber(text: string, locale: Intl.LocalesArgument): string | null {
  const parts = new Intl.NumberFormat(locale).formatToParts(11111.1);
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  const plain = (marks: string): string => marks.replace(/[．。٫]/g, '.').replace(/[，、٬]/g, ',');
  const own = { decimal: plain(symbol('decimal')), group: plain(symbol('group')) };

  // The Arabic marks mean the same in every locale.
  const ascii = plain(asciiDigits(text).replace(/٬/g, '').replace(/٫/g, own.decimal));
  const found = number.exec(ascii);
  if (!found) return text;
  // A second number, as in a date. Digits after a letter are an exponent or part of a unit.
  if (/^\P{L}*\d/u.test(ascii.slice(found.index + found[0].length))) return null;
  const digits = found[0].replace(/[^\d.,]/g, '');
  const at = findDecimal(digits, own);
  if (at === null) return null;
  const fraction = at < digits.length ? symbol('decimal') + digits.slice(at + 1) : '';
  return ascii.replace(number, digits.slice(0, at).replace(/\D/g, '') + fraction);
}
