export * from './AlertDialog.js';
export * from './AlertDialogContent.js';
export * from './parts.js';
