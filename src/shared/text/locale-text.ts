/**
 * For an element whose text or name comes from `Intl`. A server and a browser may spell it differently
 * even in one locale; the server's spelling stays until the text changes.
 */
export const localeText = { suppressHydrationWarning: true };
