export const hour = 60;
export const day = 24 * hour;

export const minutesAgo = (minutes: number) => Date.now() - minutes * 60_000;
