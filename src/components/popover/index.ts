export * from './parts.js';
export * from './Popover.js';
export * from './PopoverCloseIcon.js';
export * from './PopoverContent.js';
