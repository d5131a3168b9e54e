import styles from './separator.module.css';

/** The classes that kin may use. */
export const separatorClasses = { root: styles.root };
