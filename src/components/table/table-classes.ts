import styles from './table.module.css';

/** With the class that swaps the guard against resets for a cheaper one. */
export const tableClasses = { row: `${styles.row} lqTabular`, cell: `${styles.cell} lqTabular` };
