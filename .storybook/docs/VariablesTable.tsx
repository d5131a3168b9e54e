import { Markdown } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import type { Variable } from '../../src/theming/variable.ts';
import styles from './table.module.css';

export function VariablesTable({ variables }: { variables: readonly Variable[] }): ReactElement {
  return (
    <div className={`sb-unstyled ${styles.scroller}`} role="region" aria-label="Variables" tabIndex={0}>
      <table className={styles.table}>
        <thead>
          <tr>
            <th scope="col">Variable</th>
            <th scope="col">Default</th>
            <th scope="col">Description</th>
          </tr>
        </thead>
        <tbody>
          {variables.map((variable) => (
            <tr key={variable.name}>
              <th scope="row">
                <code>{variable.name}</code>
              </th>
              <td>
                <code>{variable.default}</code>
              </td>
              <td>
                <Markdown options={{ forceInline: true }}>{variable.description}</Markdown>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
