import { Description, DocsContext, DocsStory, Heading, Title, useOf } from '@storybook/addon-docs/blocks';
import { useContext, type ReactElement } from 'react';
import { variables } from '../../src/generated/variables.ts';
import { Playground } from '../playground/Playground.tsx';
import { useGlobals } from './use-globals.ts';
import { VariablesTable } from './VariablesTable.tsx';

/** The docs page of every family. A story file names its family in `parameters.family`. */
export function FamilyPage(): ReactElement {
  const { preparedMeta } = useOf('meta', ['meta']);
  const stories = useContext(DocsContext).componentStories();
  const own = variables.filter((variable) => variable.family === preparedMeta.parameters.family);
  const globals = useGlobals();

  return (
    <>
      <Title />
      <Description />
      {own.length > 0 && (
        <>
          <Heading>Playground</Heading>
          <Playground key={preparedMeta.id} variables={own} stories={stories} globals={globals} />
        </>
      )}
      <Heading>Examples</Heading>
      {stories
        .filter((story) => story.name !== 'Playground')
        .map((story) => (
          <DocsStory key={story.id} of={story.moduleExport} __forceInitialArgs />
        ))}
      {own.length > 0 && (
        <>
          <Heading>Variables</Heading>
          <VariablesTable variables={own} />
        </>
      )}
    </>
  );
}
