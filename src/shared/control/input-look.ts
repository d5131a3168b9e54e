import styles from './input.module.css';

export type ControlSize = 'sm' | 'md' | 'lg';

export interface ControlLookProps {
  /**
   * The height, on the same scale as a button's.
   * @default 'md'
   */
  size?: ControlSize;
}

/** The props that make any part look like a text field: an input, a trigger, or a box around an input. */
export function controlLook(size: ControlSize = 'md'): object {
  return { className: styles.control, 'data-size': size };
}

/** An input inside a control's box. The box shows its focus, and whether it is disabled, read-only or invalid. */
export const innerInputLook = { className: styles.inner };

/** A small button inside a control's box, such as one that clears, steps or opens. */
export const controlButtonLook = { className: styles.button };
