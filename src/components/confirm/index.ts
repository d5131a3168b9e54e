export { ConfirmProvider, type ConfirmProviderProps } from './ConfirmProvider.js';
export { useConfirm, type ConfirmOptions } from './use-confirm.js';
