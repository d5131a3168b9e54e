export * from './Table.js';
export * from './cells.js';
