/** The number in a server's value, which may be text such as `'12.50'`. Anything else is missing, and never zero. */
export function toNumber(value: unknown): number | null {
  const isNumeric =
    typeof value === 'number' || typeof value === 'bigint' || (typeof value === 'string' && value.trim() !== '');
  return isNumeric && Number.isFinite(Number(value)) ? Number(value) : null;
}
