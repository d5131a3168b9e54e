export * from './AppShell.js';
