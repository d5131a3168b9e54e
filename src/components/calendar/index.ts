export * from './Calendar.js';
export type { CalendarDayState } from './slots.js';
