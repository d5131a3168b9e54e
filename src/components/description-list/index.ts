export * from './DescriptionList.js';
