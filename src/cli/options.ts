const text = { type: 'string' } as const;

/** What `theme` and `import` both take. */
export const output = { format: text, selector: text, out: text };

/** Each command's flags, as `parseArgs` takes them. */
export const options = {
  theme: {
    ...output,
    brand: text,
    label: text,
    secondary: text,
    destructive: text,
    success: text,
    warning: text,
    info: text,
    background: text,
    neutral: text,
    radius: text,
    density: text,
    font: text,
    'heading-font': text,
    scaling: text,
  },
  import: {
    ...output,
    map: { ...text, multiple: true },
    variant: { ...text, multiple: true },
    verbose: { type: 'boolean' },
  },
  check: { format: text },
} as const;
