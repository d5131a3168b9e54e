import { Story, type DocsContextProps } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import type { FamilyPageData } from '../../scripts/docs/model.ts';
import { CodeBlock } from './CodeBlock.tsx';
import { Heading, Prose } from './Page.tsx';
import { useGlobals } from './use-globals.ts';
import styles from './example.module.css';

export type PreparedStory = ReturnType<DocsContextProps['componentStories']>[number];

export const exampleId = ({ id }: PreparedStory): string => `example-${id.split('--')[1]}`;

/** Storybook's own frame would ignore the toolbar. */
function Framed({ story }: { story: PreparedStory }): ReactElement {
  const globals = Object.entries(useGlobals()).map((pair) => pair.join(':'));
  const query = new URLSearchParams({ id: story.id, viewMode: 'story', globals: globals.join(';'), embed: 'true' });
  const height = story.parameters.docs.story.height ?? '24rem';
  return <iframe title={story.name} src={`iframe.html?${query}`} loading="lazy" style={{ height }} />;
}

export function Example({
  story,
  data,
}: {
  story: PreparedStory;
  data?: FamilyPageData['examples'][string];
}): ReactElement {
  return (
    <section className={styles.example} aria-labelledby={exampleId(story)}>
      <Heading id={exampleId(story)} level={3}>
        {story.name}
      </Heading>
      {data && <Prose html={data.description} />}
      <div className={styles.card}>
        <div className={styles.stage}>
          {story.parameters.docs?.story?.inline === false ? (
            <Framed story={story} />
          ) : (
            <Story of={story.moduleExport} __forceInitialArgs />
          )}
        </div>
        {data?.sources[0] && <CodeBlock sources={data.sources} foldable />}
      </div>
    </section>
  );
}
