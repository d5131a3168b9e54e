import { Theme, type ThemeProps } from 'lacquer-ui';
import { useEffect, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import styles from './kit.module.css';

const isSheet = (node: Node | null): boolean => node?.nodeName === 'STYLE' || node?.nodeName === 'LINK';

/** Keeps a copy of this page's stylesheets in another, as the theme changes and fonts arrive. The result stops that. */
function mirrorStyles(page: Document, onReady: () => void): () => void {
  const copies = new Map<Element, Element>();

  function copy(): void {
    for (const [source, twin] of copies) {
      if (source.isConnected) continue;
      twin.remove();
      copies.delete(source);
    }
    for (const source of document.querySelectorAll('style, link[rel=stylesheet]')) {
      const twin = copies.get(source);
      if (!twin) copies.set(source, page.head.appendChild(source.cloneNode(true) as Element));
      else if (twin.textContent !== source.textContent) twin.textContent = source.textContent;
    }
  }

  const observer = new MutationObserver((records) => {
    const touched = records.flatMap((one) => [
      one.target,
      one.target.parentNode,
      ...one.addedNodes,
      ...one.removedNodes,
    ]);
    if (touched.some(isSheet)) copy();
  });
  observer.observe(document, { subtree: true, childList: true, characterData: true });
  copy();
  // A popup is placed once, so it waits for its styles.
  const links = [...page.querySelectorAll('link')];
  void Promise.all(links.map((link) => new Promise((done) => (link.onload = link.onerror = done)))).then(onReady);
  return () => {
    observer.disconnect();
    for (const twin of copies.values()) twin.remove();
  };
}

/** A small window for an example that would cover or lock the sheet: an open popup, or a whole page. */
export function Window({ title, ...theme }: ThemeProps & { title: string }): ReactElement {
  const [page, setPage] = useState<Document | null>(null);
  const [isReady, setIsReady] = useState(false);

  useEffect(() => {
    if (!page) return undefined;
    page.documentElement.classList.add(styles.document);
    // Or a modal would take the focus from the sheet.
    page.body.inert = true;
    return mirrorStyles(page, () => setIsReady(true));
  }, [page]);

  return (
    <div className={styles.window} inert>
      <iframe
        title={title}
        srcDoc="<!doctype html>"
        onLoad={({ currentTarget }) => setPage(currentTarget.contentDocument)}
      />
      {page && isReady && createPortal(<Theme {...theme} container={page.body} />, page.body)}
    </div>
  );
}
