import { ScrollArea } from 'lacquer-ui';
import styles from './area.module.css';

const seats = Array.from({ length: 80 }, (_, index) => index + 1);

export default function BothAxes() {
  return (
    <ScrollArea
      scrollbars="both"
      fade="both"
      contentMinWidth="fit-content"
      className={styles.area}
      classNames={{ content: styles.grid }}
    >
      {seats.map((seat) => (
        <div key={seat} className={styles.cell}>
          {seat}
        </div>
      ))}
    </ScrollArea>
  );
}
