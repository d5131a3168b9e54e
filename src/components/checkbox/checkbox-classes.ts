import styles from './checkbox.module.css';

/** The classes that kin may use. */
export const checkboxClasses = { root: styles.root };
