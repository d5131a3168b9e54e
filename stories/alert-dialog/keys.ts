export { keys } from '../dialog/keys.ts';
