import { Kbd } from 'lacquer-ui';
import type { ReactElement, ReactNode } from 'react';
import { rowAnchor, type FamilyPageData, type Hook, type Member, type Slot } from '../../scripts/docs/model.ts';
import { Code } from './CodeBlock.tsx';
import { Prose } from './Page.tsx';
import styles from './table.module.css';

type Row = [name: ReactNode, about: ReactNode, aside?: ReactNode, id?: string];

/** On a narrow page the rows stack. The roles are stated because that layout would drop them. */
function Table({ label, heads, rows }: { label: string; heads: string[]; rows: Row[] }): ReactElement | null {
  if (rows.length === 0) return null;
  const hasAside = rows.some((row) => row[2]);
  return (
    <table className={styles.table} role="table" aria-label={label}>
      <thead>
        <tr role="row">
          {heads.slice(0, hasAside ? 3 : 2).map((head) => (
            <th key={head} role="columnheader" scope="col">
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, about, aside, id], index) => (
          <tr key={index} id={id} role="row">
            <th role="rowheader" scope="row">
              {name}
            </th>
            <td role="cell">{about}</td>
            {hasAside && (
              <td role="cell" data-label={heads[2]}>
                {aside}
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Type({ type, shortType }: Member): ReactElement {
  if (type === shortType) return <Code html={type} />;
  return (
    <details className={styles.type}>
      <summary>
        <Code html={shortType} />
      </summary>
      <pre>
        <Code html={type} />
      </pre>
    </details>
  );
}

export function MemberTable({ of, head, members }: { of: string; head: string; members: Member[] }): ReactElement {
  const rows = members.map((member): Row => [
    <>
      <code>{member.name}</code>
      {member.required && head !== 'Member' && <span className={styles.required}> required</span>}
      {!member.required && head === 'Member' && <span className={styles.optional}> optional</span>}
    </>,
    <>
      <Type {...member} />
      <Prose html={member.description} />
    </>,
    member.default && <Code html={member.default} />,
    head === 'Parameter' ? undefined : rowAnchor(of, 'prop', member.name),
  ]);
  return <Table label={`${head}s of ${of}`} heads={[head, 'Type and description', 'Default']} rows={rows} />;
}

export function SlotTable({ of, slots }: { of: string; slots: Slot[] }): ReactElement {
  const rows = slots.map(({ name, description, dataSlots }): Row => [
    <code>{name}</code>,
    <Prose html={description} />,
    dataSlots.length > 0 && <code>{dataSlots.join('\n')}</code>,
    rowAnchor(of, 'slot', name),
  ]);
  return (
    <div className={styles.slots}>
      <Table label={`Slots of ${of}`} heads={['Slot', 'Description', 'data-slot']} rows={rows} />
    </div>
  );
}

export function HookTable({ of, hooks }: { of: string; hooks: Hook[] }): ReactElement {
  const rows = hooks.map(({ name, description }): Row => [<code>{name}</code>, <Prose html={description} />]);
  return <Table label={`Attributes of ${of}`} heads={[`On ${of}`, 'Description']} rows={rows} />;
}

export function KeyboardTable({ keyboard }: Pick<FamilyPageData, 'keyboard'>): ReactElement {
  const rows = keyboard.map(({ keys, action }): Row => [
    <span className={styles.keys}>
      {keys.map((key) => (
        <Kbd key={key}>{key}</Kbd>
      ))}
    </span>,
    <Prose html={action} />,
  ]);
  return <Table label="Keyboard" heads={['Keys', 'Action']} rows={rows} />;
}

export function VariableTable({ variables }: Pick<FamilyPageData, 'variables'>): ReactElement {
  const rows = variables.map((one): Row => [
    <code>{one.name}</code>,
    <Prose html={one.description} />,
    <Code html={one.default} />,
    one.name,
  ]);
  return (
    <div className={styles.variables}>
      <Table label="Variables" heads={['Variable', 'Description', 'Default']} rows={rows} />
    </div>
  );
}
