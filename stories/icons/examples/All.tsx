import * as icons from 'lacquer-ui/icons';
import styles from './All.module.css';

export default function All() {
  return (
    <ul className={styles.grid}>
      {Object.entries(icons).map(([name, Icon]) => (
        <li key={name} className={styles.cell}>
          <Icon />
          {name}
        </li>
      ))}
    </ul>
  );
}
