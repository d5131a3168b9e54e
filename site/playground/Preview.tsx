import { Spinner } from 'lacquer-ui';
import { themeToCss, type LacquerTheme, type Scheme } from 'lacquer-ui/theming';
import { useEffect, useLayoutEffect, useState, type CSSProperties, type ReactElement } from 'react';
import type { Globals } from '../docs/use-globals.ts';
import styles from './playground.module.css';

interface PreviewProps {
  storyId: string;
  globals: Globals;
  theme: LacquerTheme;
  style?: CSSProperties;
  /** Makes it one of a playground's frames, which has its own scheme and can show any story of the file. */
  scenes?: { scheme: Scheme; title: string };
  onLoad?: (page: Document | null) => void;
}

/** Whether the frame shows its story, or Storybook's error. It fetches the story well after it has loaded. */
function useHasContent(page: Document | null): boolean {
  const [hasContent, setHasContent] = useState(false);
  useEffect(() => {
    if (!page || hasContent) return undefined;
    const look = () =>
      setHasContent(Boolean(page.querySelector('#storybook-root > *, .sb-show-errordisplay, .sb-show-nopreview')));
    const observer = new MutationObserver(look);
    observer.observe(page, { childList: true, subtree: true, attributeFilter: ['class'] });
    look();
    return () => observer.disconnect();
  }, [page, hasContent]);
  return hasContent;
}

function Frame({ storyId, globals, theme, style, scenes, onLoad }: PreviewProps): ReactElement {
  const [page, setPage] = useState<Document | null>(null);
  const hasContent = useHasContent(page);

  useLayoutEffect(() => {
    if (!page) return undefined;
    const sheet = Object.assign(page.createElement('style'), { textContent: themeToCss(theme) });
    page.head.append(sheet);
    return () => sheet.remove();
  }, [page, theme]);

  // The frame reports its globals to this page as it loads, so they must be this page's own.
  const [source] = useState(() => {
    const chosen = Object.entries({ 'a11y.manual': '!true', ...globals }).map((pair) => pair.join(':'));
    const query = { id: storyId, viewMode: 'story', globals: chosen.join(';'), ...(scenes && { embed: 'true' }) };
    return `iframe.html?${new URLSearchParams(query)}`;
  });
  return (
    <>
      <iframe
        className={styles.preview}
        style={style}
        title={scenes?.title ?? 'Preview'}
        src={source}
        aria-busy={!hasContent}
        data-scheme={scenes?.scheme ?? globals.scheme}
        data-scenes={scenes && ''}
        onLoad={({ currentTarget }) => {
          setPage(currentTarget.contentDocument);
          onLoad?.(currentTarget.contentDocument);
        }}
      />
      {!hasContent && <Spinner className={styles.loading} aria-label="Loading the preview" />}
    </>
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
