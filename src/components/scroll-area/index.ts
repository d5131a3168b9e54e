export * from './ScrollArea.js';
