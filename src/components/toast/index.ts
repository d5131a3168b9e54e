export { toast, type ToastOptions, type ToastPromiseOptions } from './toast.js';
export * from './Toaster.js';
export * from './parts.js';
export { Toast, ToastViewport, type ToastProps, type ToastViewportProps } from './stack.js';
