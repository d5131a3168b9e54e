import { useMemo, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import type { GuideData } from '../../scripts/docs/model.ts';
import { CodeBlock } from './CodeBlock.tsx';
import { Page, Pending } from './Page.tsx';
import { usePageData } from './use-page-data.ts';
import styles from './page.module.css';

/** The guide's HTML, with a live code block in each place that the build left for one. */
function Article({ html, blocks }: GuideData): ReactElement {
  const [article, setArticle] = useState<HTMLElement | null>(null);
  // React writes the HTML again whenever this object is new, which would empty the blocks' places.
  const content = useMemo(() => ({ __html: html }), [html]);
  return (
    <>
      <article ref={setArticle} className={`${styles.prose} ${styles.guide}`} dangerouslySetInnerHTML={content} />
      {[...(article?.querySelectorAll('[data-block]') ?? [])].map((place, index) =>
        createPortal(<CodeBlock sources={blocks[index]} />, place, index),
      )}
    </>
  );
}

/** Shows `docs/<name>.md`. */
export function GuidePage({ name }: { name: string }): ReactElement {
  const { data, error } = usePageData<GuideData>(`guides/${name}`);
  if (!data || error) return <Pending error={error} />;
  return (
    <Page contents={data.headings}>
      <Article key={data.html} {...data} />
    </Page>
  );
}
