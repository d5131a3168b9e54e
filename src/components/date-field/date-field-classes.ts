import styles from './date-field.module.css';

/** The classes that kin may use. */
export const dateFieldClasses = { button: styles.button };
