export { keys } from '../date-field/keys.ts';
