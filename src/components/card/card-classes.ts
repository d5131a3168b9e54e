import styles from './card.module.css';

/** The classes that kin may use. */
export const cardClasses = { description: styles.description, footer: styles.footer, title: styles.title };
