export function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object') return value === undefined || value === '' || Number.isNaN(value);
  if (value instanceof Date) return Number.isNaN(value.getTime());
  return value === null || (Array.isArray(value) && value.length === 0);
}

/** A value as a cell shows it. */
export function toText(value: unknown, locale?: string): string {
  if (isEmpty(value)) return '';
  if (value instanceof Date) return value.toLocaleDateString(locale, { dateStyle: 'medium' });
  return Array.isArray(value) ? value.map((one) => toText(one, locale)).join(', ') : String(value);
}

/** The date and time on the user's own clock, as `2026-04-03 09:30:00`. */
export function localStamp(date: Date): string {
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19).replace('T', ' ');
}

/** Text without case or accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : lower;
}
