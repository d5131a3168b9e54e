import styles from './sections.module.css';

/** The classes that kin may use. */
export const sectionsClasses = { footer: styles.footer, header: styles.header };
