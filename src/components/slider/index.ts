export * from './Slider.js';
export * from './parts.js';
