export * from './NavigationMenu.js';
export * from './parts.js';
