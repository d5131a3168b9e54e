/** The comma, and its Chinese, Japanese and Arabic forms. */
export const commas = [',', '，', '、', '،'];

/** Cuts text at each separator, and between a spreadsheet's rows and cells. Empty pieces stay. */
export function split(text: string, separators: readonly string[]): string[] {
  return separators
    .filter(Boolean)
    .reduce((pieces, separator) => pieces.flatMap((piece) => piece.split(separator)), text.split(/[\t\n\r]/));
}

/** Text that `split` cuts into these pieces again. */
export function join(pieces: string[], [separator = '\t']: readonly string[]): string {
  return pieces.filter(Boolean).join(separator.trim() ? `${separator} ` : separator);
}

/** What two spellings of one tag have in common. */
export function identity(tag: string, caseSensitive?: boolean): string {
  return (caseSensitive ? tag : tag.toLowerCase()).normalize();
}

/** A server's list may be `null`, and have gaps and repeats. */
export function clean(tags: readonly string[] | null | undefined): string[] {
  return [...new Set((tags || []).filter((tag) => tag != null && tag !== '').map(String))];
}
