import styles from './collapsible.module.css';

/** The classes that kin may use. */
export const collapsibleClasses = { icon: styles.icon };
