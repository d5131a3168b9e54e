export * from './Drawer.js';
export * from './DrawerContent.js';
export * from './page.js';
export * from './parts.js';
