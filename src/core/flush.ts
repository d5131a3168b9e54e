import { flushSync } from 'react-dom';

/**
 * `flushSync`, for a caller that copes if nothing renders. React cannot render inside an effect or a
 * commit, and has no way to ask first, so its development warning about that is left out.
 */
export function tryFlushSync(update: () => void): void {
  if (process.env.NODE_ENV === 'production') return flushSync(update);
  const { error } = console;
  console.error = (message, ...rest) => {
    if (!String(message).includes('flushSync was called from inside')) error(message, ...rest);
  };
  try {
    flushSync(update);
  } finally {
    console.error = error;
  }
}
