export * from './Tree.js';
export type { TreeItem } from './nodes.js';
