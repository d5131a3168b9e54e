import { Button, CloseLineIcon, TooltipDelegate } from 'lacquer-ui';
import { useState } from 'react';
import styles from './Table.module.css';

const deploys = [
  { service: 'api', age: '2 hours ago', time: '14 May, 09:12 UTC' },
  { service: 'search', age: 'Yesterday', time: '13 May, 16:40 UTC' },
  { service: 'billing', age: 'Last week', time: '7 May, 11:05 UTC' },
];

export default function Table() {
  const [rows, setRows] = useState(deploys);
  return (
    <TooltipDelegate>
      <table className={styles.table}>
        <thead>
          <tr>
            <th>Service</th>
            <th>Deployed</th>
            <th>Watch</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.service}>
              <td>{row.service}</td>
              <td>
                <a href={`#${row.service}`} data-tooltip={row.time}>
                  {row.age}
                </a>
              </td>
              <td>
                <Button
                  variant="ghost"
                  size="icon-sm"
                  aria-label={`Stop watching ${row.service}`}
                  data-tooltip={`Stop watching ${row.service}`}
                  onClick={() => setRows(rows.filter((other) => other !== row))}
                >
                  <CloseLineIcon />
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </TooltipDelegate>
  );
}
