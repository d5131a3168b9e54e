const shown = new Set<string>();

/**
 * Reports misuse once. Name the problem, its effect and the fix, and call this inside
 * `if (process.env.NODE_ENV !== 'production')` so that bundlers drop the text.
 */
export function warn(message: string): void {
  if (shown.has(message)) return;
  shown.add(message);
  console.warn(`Lacquer: ${message}`);
}
