import { DocsContext } from '@storybook/addon-docs/blocks';
import { Spinner } from 'lacquer-ui';
import { useContext, useEffect, useLayoutEffect, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { revealEvent } from '../search/reveal-event.ts';
import { stayPut } from '../stay-put.ts';
import styles from './page.module.css';

export interface Contents {
  id: string;
  text: string;
  nested?: boolean;
}

/** The address that the reader sees: the manager's, unless the page stands alone or in another site's frame. */
function shownUrl(): URL {
  try {
    return new URL(parent.location.href);
  } catch {
    return new URL(location.href);
  }
}

function reveal(hash: string): void {
  const target = document.getElementById(hash.slice(1));
  target?.closest('details')?.setAttribute('open', '');
  document.querySelector('[data-revealed]')?.removeAttribute('data-revealed');
  target?.setAttribute('data-revealed', '');
  // A row gets its table's head above it. `scrollIntoView` waits for the reader; see `stayPut`.
  if (target) scrollBy(0, target.getBoundingClientRect().top - (target.matches('tr, li') ? 120 : 24));
}

/** Remembered, so that mounting the same page again does not pull the reader back to its anchor. */
let revealed = '';

interface PageProps {
  contents?: Contents[];
  /** Comes first, across the column and the table of contents. */
  top?: ReactNode;
  children: ReactNode;
}

/** The frame of every page: its column, its table of contents, and links that do not reload Storybook. */
export function Page({ contents, top, children }: PageProps): ReactElement {
  const { channel } = useContext(DocsContext);
  useLayoutEffect(() => stayPut(), []);

  useEffect(() => {
    const url = shownUrl();
    // The manager appends the toolbar's choices to the hash.
    const [hash] = url.hash.split('&');
    const place = `${url.searchParams.get('path')}${hash}`;
    if (place === revealed) return undefined;
    if (!hash) {
      revealed = place;
      return undefined;
    }
    // Examples above the anchor render later and push it down, so hold it until the reader moves.
    const holding = new ResizeObserver(() => reveal(hash));
    const reading = new AbortController();
    reading.signal.addEventListener('abort', () => {
      holding.disconnect();
      channel.off(revealEvent, release);
    });
    function release(): void {
      revealed = place;
      reading.abort();
    }
    for (const type of ['wheel', 'pointerdown', 'keydown']) addEventListener(type, release, reading);
    channel.on(revealEvent, release);
    holding.observe(document.body);
    return () => reading.abort();
  }, [channel]);

  useEffect(() => {
    function show(hash: string): void {
      revealed = `${shownUrl().searchParams.get('path')}${hash}`;
      if (hash) reveal(hash);
      else scrollTo(0, 0);
    }
    channel.on(revealEvent, show);
    return () => channel.off(revealEvent, show);
  }, [channel]);

  function follow(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    if (!link || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    const isOurs = /^(#|\.\/\?path=)/.test(link.getAttribute('href') ?? '');
    if (!isOurs || link.closest('[data-story-block]')) return;
    const page = new URL(link.href).searchParams.get('path');
    const here = shownUrl().searchParams;
    const isHere = !page || page === (here.get('path') ?? `/docs/${here.get('id')}`);
    if (!isHere && parent === window) return;
    event.preventDefault();
    if (isHere) {
      reveal(link.hash);
      revealed = `${here.get('path')}${link.hash}`;
    }
    channel.emit(NAVIGATE_URL, isHere ? link.hash : `?path=${page}${link.hash}`);
  }

  return (
    <main className={styles.page} onClick={follow}>
      {top && <div className={styles.top}>{top}</div>}
      <div className={styles.main}>{children}</div>
      {contents && (
        <nav className={styles.contents} aria-label="On this page">
          {contents.length > 0 && <p>On this page</p>}
          {contents.map(({ id, text, nested }) => (
            <a key={id} href={`#${id}`} data-nested={nested}>
              {text}
            </a>
          ))}
        </nav>
      )}
    </main>
  );
}

/** What a page shows until its data is there. */
export function Pending({ error }: { error?: string }): ReactElement {
  return <div className={styles.pending}>{error ? <p role="alert">{error}</p> : <Spinner />}</div>;
}

/** HTML that the build made from our own Markdown. */
export function Prose({ html, className = '' }: { html: string; className?: string }): ReactElement {
  return <div className={`${styles.prose} ${className}`} dangerouslySetInnerHTML={{ __html: html }} />;
}

export function Heading({ id, level = 2, children }: { id: string; level?: 2 | 3; children: ReactNode }): ReactElement {
  const Tag = `h${level}` as const;
  return (
    <Tag id={id} className={styles.heading}>
      <a href={`#${id}`}>{children}</a>
    </Tag>
  );
}

export function Title({ children }: { children: ReactNode }): ReactElement {
  return <h1 className={styles.heading}>{children}</h1>;
}
