export { ConfirmProvider, type ConfirmProviderProps } from './ConfirmProvider.js';
export { useConfirm } from './use-confirm.js';
export type { ConfirmOptions } from './options.js';
