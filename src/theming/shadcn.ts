/** The roles that shadcn shares with us: its `--primary` is our `--color-primary`. */
export const shadcnColors = [
  ...[
    'card',
    'popover',
    'primary',
    'secondary',
    'muted',
    'accent',
    'destructive',
    'success',
    'warning',
    'info',
  ].flatMap((role) => [role, `${role}-foreground`]),
  ...['background', 'foreground', 'border', 'input', 'ring', 'chart-1', 'chart-2', 'chart-3', 'chart-4', 'chart-5'],
];

/** How many pixels shadcn adds to its `--radius` for each step. */
export const shadcnRadii = { '--radius-sm': -4, '--radius-md': -2, '--radius-lg': 0, '--radius-xl': 4 };

/** Our sidebar's variables, and the colour of shadcn's that each takes. */
export const shadcnSidebar = {
  '--sidebar-bg': '--sidebar',
  '--sidebar-color': '--sidebar-foreground',
  '--sidebar-border-color': '--sidebar-border',
  '--sidebar-focus-ring-color': '--sidebar-ring',
  '--sidebar-item-bg-active': '--sidebar-accent',
  '--sidebar-item-color-active': '--sidebar-accent-foreground',
};
