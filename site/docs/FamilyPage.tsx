import { DocsContext, useOf } from '@storybook/addon-docs/blocks';
import { useContext, type ReactElement, type ReactNode } from 'react';
import type { FamilyPageData } from '../../scripts/docs/model.ts';
import { variables } from '../../src/generated/variables.ts';
import { Playground } from '../playground/Playground.tsx';
import { CodeBlock } from './CodeBlock.tsx';
import { Example, exampleId } from './Example.tsx';
import { FamilyHeader } from './FamilyHeader.tsx';
import { Heading, Page, Pending, Title } from './Page.tsx';
import { Reference, referenceContents } from './Reference.tsx';
import { KeyboardTable, VariableTable } from './tables.tsx';
import { useGlobals } from './use-globals.ts';
import { usePageData } from './use-page-data.ts';

/**
 * The docs page of a story file. One that names its family in `parameters.family` gets the family's
 * reference and playground. Any other gets only its stories.
 */
export function FamilyPage(): ReactElement {
  const { preparedMeta } = useOf('meta', ['meta']);
  const { family, fileName } = preparedMeta.parameters;
  const stories = useContext(DocsContext).componentStories();
  const globals = useGlobals();
  const { data, error } = usePageData<FamilyPageData>(family && `families/${fileName.split('/')[2]}`);
  if (family && (!data || error)) return <Pending error={error} />;

  const examples = stories.filter(({ name, tags }) => name !== 'Playground' && tags.includes('autodocs'));
  const tunable = variables.filter((variable) => variable.family === family);
  const candidates: [string, ReactNode][] = [
    ['Anatomy', data?.anatomy && <CodeBlock sources={[{ name: '', html: data.anatomy }]} />],
    ['Keyboard', data?.keyboard[0] && <KeyboardTable keyboard={data.keyboard} />],
    ['Variables', data?.variables[0] && <VariableTable variables={data.variables} />],
  ];
  const sections = candidates.flatMap(([text, body]) => (body ? [{ id: text.toLowerCase(), text, body }] : []));
  const usage = sections.filter(({ id }) => id === 'anatomy' || id === 'keyboard');
  const styling = sections.filter((one) => !usage.includes(one));
  const show = ({ id, text, body }: (typeof sections)[number]): ReactElement => (
    <div key={id}>
      <Heading id={id}>{text}</Heading>
      {body}
    </div>
  );

  return (
    <Page
      key={preparedMeta.id}
      top={
        <>
          {data ? <FamilyHeader data={data} /> : <Title>{preparedMeta.title.split('/').at(-1)}</Title>}
          {data && tunable[0] && (
            <Playground variables={tunable} parts={data.exports} stories={stories} globals={globals} />
          )}
        </>
      }
      contents={[
        ...(data && tunable[0] ? [{ id: 'playground', text: 'Playground' }] : []),
        { id: 'examples', text: 'Examples' },
        ...examples.map((story) => ({ id: exampleId(story), text: story.name, nested: true })),
        ...usage,
        ...(data ? referenceContents(data.exports) : []),
        ...styling,
      ]}
    >
      <Heading id="examples">Examples</Heading>
      {examples.map((story) => (
        <Example key={story.id} story={story} data={data?.examples[story.id.split('--')[1]]} />
      ))}
      {usage.map(show)}
      {data && <Reference exports={data.exports} />}
      {styling.map(show)}
    </Page>
  );
}
