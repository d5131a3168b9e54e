// What Radio lends to its kin: SegmentedControl and Rating.
export { BareRadio } from './BareRadio.js';
