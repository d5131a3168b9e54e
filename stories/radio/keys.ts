export { keys } from '../radio-group/keys.ts';
