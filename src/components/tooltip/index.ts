export * from './Tooltip.js';
export * from './TooltipContent.js';
export * from './TooltipTrigger.js';
