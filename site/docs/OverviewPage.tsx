import { useState, type ReactElement } from 'react';
import { Input } from 'lacquer-ui';
import type { OverviewData } from '../../scripts/docs/model.ts';
import { CodeBlock } from './CodeBlock.tsx';
import { Heading, Page, Pending, Prose } from './Page.tsx';
import { Thumbnail } from './Thumbnail.tsx';
import { usePageData } from './use-page-data.ts';
import styles from './overview.module.css';

export function OverviewPage(): ReactElement {
  const { data, error } = usePageData<OverviewData>('overview');
  const [search, setSearch] = useState('');
  if (!data || error) return <Pending error={error} />;

  const sought = search.trim().toLowerCase();
  const families = data.families.filter(({ name, title, description }) =>
    `${name} ${title} ${description.replace(/<[^>]+>/g, '')}`.toLowerCase().includes(sought),
  );
  return (
    <Page>
      <header className={styles.hero}>
        <div>
          <h1>Lacquer</h1>
          <p>
            Styled React components on Base UI. A theme reaches every popup, one class of yours always wins, and an app
            ships only what it imports.
          </p>
        </div>
        <CodeBlock sources={data.install} />
      </header>
      <nav className={styles.guides} aria-label="Guides">
        {data.guides.map(({ title, href }) => (
          <a key={href} href={href}>
            {title}
          </a>
        ))}
      </nav>
      <div className={styles.bar}>
        <Heading id="components">Components</Heading>
        <Input type="search" aria-label="Find a component" placeholder="Find a component" onValueChange={setSearch} />
      </div>
      <ul className={styles.grid} aria-label="Components">
        {families.map(({ name, title, href, description, story }) => (
          <li key={name}>
            <Thumbnail family={name} story={story} />
            <h3>
              <a href={href}>{title}</a>
            </h3>
            <Prose html={description} />
          </li>
        ))}
      </ul>
      <p role="status">{families.length === 0 && 'No component matches.'}</p>
    </Page>
  );
}
