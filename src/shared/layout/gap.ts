export type Gap = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 8 | 10 | 12;

/** A step of the spacing scale, as a length. */
export const spacing = (step: Gap): string => (step ? `var(--spacing-${step})` : '0px');
