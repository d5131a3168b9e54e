import { ScrollArea } from 'lacquer-ui';
import styles from './area.module.css';

const releases = Array.from(
  { length: 24 },
  (_, index) => `Version 2.${24 - index}: faster search, clearer errors and a new export format`,
);

export default function Fade() {
  return (
    <ScrollArea fade className={styles.area}>
      {releases.map((release) => (
        <div key={release} className={styles.row}>
          {release}
        </div>
      ))}
    </ScrollArea>
  );
}
