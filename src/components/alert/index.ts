export * from './Alert.js';
