const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Bytes as the locale writes them, such as 1.2 MB. A kilobyte is 1000 bytes. */
export function writeSize(bytes: number, locale: Intl.LocalesArgument): string {
  let step = 0;
  while (step < units.length - 1 && bytes / 1000 ** step >= 999.95) step += 1;
  const unitDisplay = step === 0 ? 'long' : 'short';
  const format = { style: 'unit', unit: units[step], unitDisplay, maximumFractionDigits: 1 } as const;
  return (bytes / 1000 ** step).toLocaleString(locale, format);
}
