import styles from './table.module.css';

export const tableClasses = { cell: styles.cell };
