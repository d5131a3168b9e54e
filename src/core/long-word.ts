/**
 * `styles/base.css` lets text with this class break anywhere. On all text, that would let a flex row or a grid squeeze
 * ordinary words apart, and no selector can see how long a word is.
 */
export const longWord = { className: 'lqLong' };

/** Whether the children's own text has a word that a narrow column could not hold, such as a URL or a token. */
export function hasLongWord(children: unknown): boolean {
  return Array.isArray(children) ? children.some(hasLongWord) : typeof children === 'string' && /\S{30}/.test(children);
}
