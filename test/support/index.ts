export * from './axe.ts';
export * from './conformance.tsx';
export * from './console.ts';
export * from './device.ts';
export * from './dom.ts';
export * from './popup.tsx';
export * from './render.ts';
export * from './stories.tsx';
