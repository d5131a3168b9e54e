// What Autocomplete lends to its kin: CommandPalette.
export { Root } from './Root.js';
