// What Toggle lends to its kin: ToggleGroup.
export { ToggleLookContext, type ToggleLookProps } from './context.js';
