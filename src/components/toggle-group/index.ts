export * from './ToggleGroup.js';
