// What RadioGroup lends to its kin: Radio.
export { UnsetContext, nullStandIn } from './unset.js';
