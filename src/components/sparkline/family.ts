export { toNumber } from './number.js';
