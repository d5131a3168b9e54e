export { keys } from '../tooltip/keys.ts';
