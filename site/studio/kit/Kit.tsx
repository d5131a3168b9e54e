import { Alert, type ThemeProps } from 'lacquer-ui';
import { useEffect, useRef, useState, type ComponentType, type ReactElement } from 'react';
import { sanitize, storyNameFromExport } from 'storybook/internal/csf';
import type { Globals } from '../../docs/use-globals.ts';
import { useFrameScheme } from '../../playground/frame.ts';
import { stayPut } from '../../stay-put.ts';
import { subjectOf, useStoryIndex, type Entry } from '../use-stories.ts';
import { Window } from './Window.tsx';
import styles from './kit.module.css';

interface Story {
  render: ComponentType;
  parameters?: { bleed?: boolean };
}

const storyFiles = import.meta.glob<Record<string, Story>>('../../../stories/*/*.stories.tsx');

/** Of each family, the story that holds its popup open, or else its first. */
function oneOfEach(entries: Entry[]): Entry[] {
  const chosen = new Map<string, Entry>();
  for (const entry of entries.filter(({ title }) => title.startsWith('Components/'))) {
    if (!chosen.has(entry.title) || entry.id.endsWith('--playground')) chosen.set(entry.title, entry);
  }
  return [...chosen.values()];
}

async function loadStory({ id, importPath }: Entry): Promise<Story> {
  const file = await storyFiles[`../../.${importPath}`]();
  const story = file[Object.keys(file).find((one) => id.endsWith(`--${sanitize(storyNameFromExport(one))}`))!];
  return { ...story, parameters: { ...file.default.parameters, ...story.parameters } };
}

/** A family's example. It loads as it nears the screen, and takes a whole row if a column is too narrow for it. */
function Tile({ entry, theme }: { entry: Entry; theme: ThemeProps }): ReactElement {
  const body = useRef<HTMLDivElement>(null);
  const [story, setStory] = useState<Story | 'failed'>();
  const [isWide, setIsWide] = useState(false);
  const title = subjectOf(entry);

  useEffect(() => {
    const observer = new IntersectionObserver(
      (sightings) => {
        if (!sightings.some((one) => one.isIntersecting)) return;
        observer.disconnect();
        loadStory(entry).then(setStory, () => setStory('failed'));
      },
      { root: document, rootMargin: '500px' },
    );
    observer.observe(body.current!);
    return () => observer.disconnect();
  }, [entry]);

  useEffect(() => setIsWide(body.current!.scrollWidth > body.current!.clientWidth + 1), [story]);

  function example({ render: Example, parameters }: Story): ReactElement {
    if (!parameters?.bleed && !entry.id.endsWith('--playground')) return <Example />;
    return (
      <Window {...theme} title={title} className={parameters?.bleed ? styles.page : styles.scene}>
        <Example />
      </Window>
    );
  }

  return (
    <li className={styles.tile} data-wide={isWide ? '' : undefined} aria-busy={!story}>
      <h2>{title}</h2>
      <div ref={body} className={styles.body}>
        {story === 'failed' ? 'This example did not load. Reload the page.' : story && example(story)}
      </div>
    </li>
  );
}

/** An example of every family. Storybook's index names them, so a new family appears by itself. */
export function Kit({ globals }: { globals: Globals }): ReactElement {
  const { entries, failed } = useStoryIndex();
  const colorScheme = useFrameScheme() ?? globals.scheme;
  const theme = { colorScheme, dir: globals.direction, density: globals.density } as ThemeProps;
  useEffect(stayPut, []);

  if (failed) return <Alert variant="destructive">The list of families did not load. Reload the page.</Alert>;
  return (
    <ul className={styles.sheet} aria-label="Families">
      {oneOfEach(entries).map((entry) => (
        <Tile key={entry.id} entry={entry} theme={theme} />
      ))}
    </ul>
  );
}
