export * from './Input.js';
export type { ControlSize } from './look.js';
