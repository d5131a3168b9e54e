import styles from './popover.module.css';

/** The classes that kin may use. */
export const popoverClasses = { popup: styles.popup, viewport: styles.viewport };
