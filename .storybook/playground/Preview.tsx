import { themeToCss, type LacquerTheme } from 'lacquer-ui/theming';
import { useLayoutEffect, useState, type CSSProperties, type ReactElement } from 'react';
import type { Globals } from '../docs/use-globals.ts';
import styles from './playground.module.css';

interface PreviewProps {
  storyId: string;
  globals: Globals;
  theme: LacquerTheme;
  style?: CSSProperties;
  onLoad?: (page: Document | null) => void;
}

function Frame({ storyId, globals, theme, style, onLoad }: PreviewProps): ReactElement {
  const [page, setPage] = useState<Document | null>(null);

  useLayoutEffect(() => {
    if (!page) return undefined;
    const sheet = Object.assign(page.createElement('style'), { textContent: themeToCss(theme) });
    page.head.append(sheet);
    return () => sheet.remove();
  }, [page, theme]);

  // The frame reports its globals to this page as it loads, so they must be this page's own.
  const [source] = useState(() => {
    const chosen = Object.entries({ 'a11y.manual': '!true', ...globals }).map((pair) => pair.join(':'));
    return `iframe.html?${new URLSearchParams({ id: storyId, viewMode: 'story', globals: chosen.join(';') })}`;
  });
  return (
    <iframe
      className={styles.preview}
      style={style}
      title="Preview"
      src={source}
      data-scheme={globals.scheme}
      onLoad={({ currentTarget }) => {
        setPage(currentTarget.contentDocument);
        onLoad?.(currentTarget.contentDocument);
      }}
    />
  );
}

/**
 * A story in a frame of its own. A modal there traps focus and presses only inside the frame, and
 * the edits never reach the controls.
 */
export function Preview(props: PreviewProps): ReactElement {
  const { direction, density } = props.globals;
  return <Frame key={`${props.storyId} ${direction} ${density}`} {...props} />;
}
