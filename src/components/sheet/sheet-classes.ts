import styles from './sheet.module.css';

/** The classes that kin may use. */
export const sheetClasses = { backdrop: styles.backdrop, edge: styles.edge, popup: styles.popup };
