// What Progress lends to its kin: Meter.
export { gaugeParts, type GaugeProps } from './gauge.js';
