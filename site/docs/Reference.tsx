import type { ReactElement, ReactNode } from 'react';
import { anchorOf, isCommonProp, type Export } from '../../scripts/docs/model.ts';
import { CodeBlock } from './CodeBlock.tsx';
import { Heading, Prose, type Contents } from './Page.tsx';
import { HookTable, MemberTable, SlotTable } from './tables.tsx';
import styles from './reference.module.css';

function More({ summary, id, children }: { summary: ReactNode; id?: string; children: ReactNode }): ReactElement {
  return (
    <details className={styles.more} id={id}>
      <summary>{summary}</summary>
      <div>{children}</div>
    </details>
  );
}

function Body({ item }: { item: Export }): ReactElement {
  const { name, kind, members, slots, hooks, parameters = [], returns, definition } = item;
  const common = kind === 'part' ? members.filter(isCommonProp) : [];
  const particular = members.filter((one) => !common.includes(one));
  const commonNames = common.map((one) => one.name).join(', ');
  return (
    <>
      <Prose html={item.description} />
      {definition && <CodeBlock sources={[{ name: '', html: definition }]} />}
      <MemberTable of={name} head="Parameter" members={returns ? [...parameters, returns] : parameters} />
      <MemberTable of={name} head={kind === 'part' ? 'Prop' : 'Member'} members={particular} />
      <SlotTable of={name} slots={slots} />
      {common.length > 0 && (
        <More summary={item.takesDomProps ? `${commonNames}, and its element's own props` : commonNames}>
          <MemberTable of={name} head="Common prop" members={common} />
        </More>
      )}
      {[item, ...slots].some((one) => one.hooks.length > 0) && (
        <More summary="Data attributes">
          <HookTable of={name} hooks={hooks} />
          {slots.map((slot) => (
            <HookTable key={slot.name} of={`the ${slot.name}`} hooks={slot.hooks} />
          ))}
        </More>
      )}
    </>
  );
}

const isExported = ({ kind }: Export): boolean => kind !== 'supporting';

export function referenceContents(exports: Export[]): Contents[] {
  const items = exports.filter(isExported).map(({ name }) => ({ id: anchorOf(name), text: name, nested: true }));
  return [{ id: 'reference', text: 'Reference' }, ...items];
}

export function Reference({ exports }: { exports: Export[] }): ReactElement {
  const supporting = exports.filter((one) => !isExported(one)).sort((a, b) => a.name.localeCompare(b.name));
  return (
    <>
      <Heading id="reference">Reference</Heading>
      {exports.filter(isExported).map((item) => (
        <section key={item.name} className={styles.item} aria-labelledby={anchorOf(item.name)}>
          <header>
            <Heading id={anchorOf(item.name)} level={3}>
              {item.name}
            </Heading>
            {item.kind !== 'part' && <span className={styles.tag}>{item.kind}</span>}
            {item.dataSlot && <code className={styles.tag}>data-slot="{item.dataSlot}"</code>}
          </header>
          <Body item={item} />
        </section>
      ))}
      {supporting.length > 0 && (
        <section className={styles.item}>
          <header>
            <Heading id="supporting-types" level={3}>
              Supporting types
            </Heading>
          </header>
          <Prose html="<p>The types above mention these. Lacquer does not export them.</p>" />
          {supporting.map((item) => (
            <More key={item.name} id={anchorOf(item.name)} summary={<code>{item.name}</code>}>
              <Body item={item} />
            </More>
          ))}
        </section>
      )}
    </>
  );
}
