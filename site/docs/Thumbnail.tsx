import { Theme, type ThemeProps } from 'lacquer-ui';
import { useEffect, useRef, useState, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { useGlobals } from './use-globals.ts';
import styles from './overview.module.css';

const storyFiles = import.meta.glob<Record<string, { render: ComponentType }>>('../../stories/*/*.stories.tsx');

/** A blank window with our styles. A popup that is held open covers and locks that, and not the page. */
function Window({ children }: { children: ReactNode }): ReactElement {
  const [page, setPage] = useState<Document>();
  const { scheme } = useGlobals();

  function furnish(frame: Document): void {
    const sheets = [...document.styleSheets].map((sheet) => sheet.ownerNode!.cloneNode(true));
    const links = sheets.filter((one): one is HTMLLinkElement => one.nodeName === 'LINK');
    const loads = links.map((link) => new Promise((done) => (link.onload = link.onerror = done)));
    frame.head.append(...sheets);
    frame.documentElement.classList.add(styles.document);
    // Or a modal would take the focus from the page.
    frame.body.inert = true;
    void Promise.all(loads).then(() => setPage(frame));
  }

  return (
    <iframe
      title="Preview"
      srcDoc="<!doctype html>"
      onLoad={({ currentTarget }) => furnish(currentTarget.contentDocument!)}
    >
      {page &&
        createPortal(
          <Theme className={styles.window} colorScheme={scheme as ThemeProps['colorScheme']} container={page.body}>
            {children}
          </Theme>,
          page.body,
        )}
    </iframe>
  );
}

/** A family's example, live but out of reach. It loads as it nears the screen. */
export function Thumbnail({ family, story }: { family: string; story: string }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const [loaded, setLoaded] = useState<{ render: ComponentType }>();

  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        const file = Object.keys(storyFiles).find((one) => one.includes(`/stories/${family}/`))!;
        void storyFiles[file]().then((stories) => setLoaded(stories[story]));
      },
      { root: document, rootMargin: '300px' },
    );
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, [family, story]);

  const content = loaded && <loaded.render />;
  return (
    <div ref={ref} className={styles.thumbnail} inert>
      {content && (story === 'Playground' ? <Window>{content}</Window> : <div>{content}</div>)}
    </div>
  );
}
