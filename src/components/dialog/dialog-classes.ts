import styles from './dialog.module.css';

/** The classes that kin may use. */
export const dialogClasses = {
  backdrop: styles.backdrop,
  description: styles.description,
  panel: styles.panel,
  popup: styles.popup,
  title: styles.title,
  viewport: styles.viewport,
};
