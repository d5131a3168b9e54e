export * from './FileUpload.js';
export type { FileUploadStatus } from './FileRow.js';
export type { FileUploadRefusal } from './use-files.js';
