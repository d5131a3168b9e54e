export * from './Menu.js';
export * from './MenuArrow.js';
export * from './MenuContent.js';
export * from './choices.js';
export * from './filter.js';
export * from './groups.js';
export * from './items.js';
export * from './submenu.js';
