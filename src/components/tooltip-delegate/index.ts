export * from './TooltipDelegate.js';
