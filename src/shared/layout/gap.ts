export type Gap = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 8 | 10 | 12;

/** A step of the spacing scale, as a length. The build scales only what stylesheets read, and this is set inline. */
export const spacing = (step: Gap): string => (step ? `calc(var(--spacing-${step})*var(--scaling))` : '0px');
