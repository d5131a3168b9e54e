export * from './RelativeTime.js';
