export * from './PreviewCard.js';
export * from './PreviewCardContent.js';
