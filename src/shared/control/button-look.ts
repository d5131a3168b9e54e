import styles from './button.module.css';

export type ButtonVariant = 'default' | 'secondary' | 'outline' | 'ghost' | 'destructive' | 'link';
export type ButtonSize = 'xs' | 'sm' | 'md' | 'lg' | 'icon-sm' | 'icon' | 'icon-lg';

export interface ButtonLookProps {
  /**
   * The emphasis and meaning.
   * @default 'default'
   */
  variant?: ButtonVariant;
  /**
   * The height. The `icon` sizes are square and need an `aria-label`.
   * @default 'md'
   */
  size?: ButtonSize;
}

/** The props that make any part look like a button. */
export function buttonLook(variant: ButtonVariant = 'default', size: ButtonSize = 'md'): object {
  return { className: styles.root, 'data-variant': variant, 'data-size': size };
}
