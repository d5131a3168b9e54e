import { useEffect, useState, type ReactElement } from 'react';
import type { Globals } from '../docs/use-globals.ts';
import { toCss, type Edits } from './values.ts';
import styles from './playground.module.css';

interface PreviewProps {
  storyId: string;
  globals: Globals;
  changes: Edits;
}

/**
 * A story in a frame of its own. A modal there traps focus and presses only inside the frame, and
 * the edits never reach the controls.
 */
export function Preview({ storyId, globals, changes }: PreviewProps): ReactElement {
  const [page, setPage] = useState<Document | null>(null);
  // A scheme or density redeclares the global tokens, so those are set on its element too.
  const css = toCss(changes, ':root, [data-theme], [data-density]');

  useEffect(() => {
    if (!page) return undefined;
    const style = page.head.appendChild(Object.assign(page.createElement('style'), { textContent: css }));
    return () => style.remove();
  }, [page, css]);

  const chosen = Object.entries(globals).map((pair) => pair.join(':'));
  const source = `iframe.html?${new URLSearchParams({ id: storyId, viewMode: 'story', globals: chosen.join(';') })}`;
  return (
    <iframe
      key={source}
      className={styles.preview}
      title="Preview"
      src={source}
      onLoad={({ currentTarget }) => setPage(currentTarget.contentDocument)}
    />
  );
}
