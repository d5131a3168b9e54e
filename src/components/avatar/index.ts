export * from './Avatar.js';
export * from './AvatarGroup.js';
