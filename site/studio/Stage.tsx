import { Alert, Toggle } from 'lacquer-ui';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Scheme } from '../../src/theming/theme.ts';
import type { Globals } from '../docs/use-globals.ts';
import { Preview } from '../playground/Preview.tsx';
import { Choice, Segments } from './Choice.tsx';
import { useFontFiles } from './font-files.ts';
import { loadThemeFonts } from './fonts.ts';
import { ExpandIcon, PickIcon } from './icons.ts';
import { useThemeState } from './store.ts';
import { useStoryLinks } from './use-page-events.ts';
import { usePicking } from './use-picking.ts';
import { useStories } from './use-stories.ts';
import styles from './studio.module.css';

interface StageProps {
  globals: Globals & { scheme: Scheme };
  page: Document | null;
  /** Whether the controls are put away. */
  isAlone: boolean;
  onAlone: (isAlone: boolean) => void;
  onLoad: (page: Document | null) => void;
  onScheme: (scheme: Scheme) => void;
  onPick: (part: Element) => void;
}

const widths = [
  { value: 'fill', label: 'Full width' },
  { value: '1280', label: 'Desktop' },
  { value: '768', label: 'Tablet' },
  { value: '375', label: 'Phone' },
];

/** The live preview, and the choice of what it shows. */
export function Stage({ globals, page, isAlone, onAlone, onLoad, onScheme, onPick }: StageProps): ReactElement {
  const { theme } = useThemeState();
  const { groups, failed } = useStories();
  const [chosen, setChosen] = useState<string>();
  const [width, setWidth] = useState('fill');
  const [picking, setPicking] = useState(false);
  const [room, setRoom] = useState(0);
  const device = useRef<HTMLDivElement>(null);
  const storyId = chosen ?? groups[0]?.items[0].value;

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry.contentRect.width));
    observer.observe(device.current!);
    return () => observer.disconnect();
  }, []);

  // The frame follows the stored theme's fonts by itself, but storage may be blocked.
  const fontFiles = useFontFiles();
  useEffect(() => {
    if (page) loadThemeFonts(page, theme);
  }, [page, theme, fontFiles]);

  usePicking(page, picking, (part) => {
    setPicking(false);
    if (part) onPick(part);
  });

  useStoryLinks(page, (linked) => {
    const isListed = groups.some(({ items }) => items.some(({ value }) => value === linked));
    if (isListed) setChosen(linked);
    return isListed;
  });

  // A width that has no room is laid out in full, and scaled down.
  const pixels = Number(width) || undefined;
  const scale = pixels && room ? room / pixels : 1;

  return (
    <section className={styles.stage} aria-label="Live preview">
      <div className={styles.tools}>
        {storyId && (
          <Choice label="Screen" className={styles.screen} items={groups} value={storyId} onChange={setChosen} />
        )}
        <Choice label="Width" className={styles.width} items={widths} value={width} onChange={setWidth} />
        <Segments label="Scheme" items={{ light: 'Light', dark: 'Dark' }} value={globals.scheme} onChange={onScheme} />
        <Toggle
          variant="outline"
          size="sm"
          className={styles.pick}
          pressed={picking}
          onPressedChange={setPicking}
          // The focus stays in the preview, where losing it would close a popup.
          onMouseDown={(event) => event.preventDefault()}
          onKeyDown={({ key }) => key === 'Escape' && setPicking(false)}
        >
          <PickIcon />
          Pick a part
        </Toggle>
        <Toggle
          variant="outline"
          size="icon-sm"
          aria-label="Hide the controls"
          title="Hide the controls"
          pressed={isAlone}
          onPressedChange={(pressed) => onAlone(pressed)}
        >
          <ExpandIcon />
        </Toggle>
      </div>
      {failed && <Alert variant="destructive">The list of screens did not load. Reload the page.</Alert>}
      <div ref={device} className={styles.device} style={{ maxWidth: pixels }}>
        {storyId && (
          <Preview
            storyId={storyId}
            globals={globals}
            theme={theme}
            style={{ width: pixels, height: `${100 / scale}%`, scale: String(scale) }}
            onLoad={onLoad}
          />
        )}
      </div>
      <p className={styles.tip} role="status">
        {picking
          ? 'Click a part, or Tab to it and press Enter. Escape cancels.'
          : 'Alt-click any part, in an open popup too, to edit what styles it.'}
      </p>
    </section>
  );
}
