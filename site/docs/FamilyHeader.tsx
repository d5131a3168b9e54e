import type { ReactElement } from 'react';
import type { FamilyPageData } from '../../scripts/docs/model.ts';
import { Code, CodeBlock } from './CodeBlock.tsx';
import { Prose, Title } from './Page.tsx';
import styles from './page.module.css';

export function FamilyHeader({ data }: { data: FamilyPageData }): ReactElement {
  return (
    <header>
      <Title>{data.title}</Title>
      {data.install && (
        <div className={styles.install}>
          <CodeBlock sources={data.install} />
        </div>
      )}
      <Prose className={styles.lead} html={data.description} />
      <div className={styles.facts}>
        <Code html={data.importLine} />
        {data.baseUi && (
          <a href={data.baseUi} target="_blank" rel="noreferrer">
            Base UI ↗
          </a>
        )}
        <a href={`./docs/components/${data.name}.md`} target="_blank">
          Markdown ↗
        </a>
      </div>
    </header>
  );
}
