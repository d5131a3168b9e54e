import { render } from '@testing-library/react';
import { AspectRatio } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/aspect-ratio/AspectRatio.stories.tsx';
import { addStyles, box, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('aspect-ratio', stories);
describeConformance('aspect-ratio', {
  AspectRatio: { slot: 'aspect-ratio-root', render: (props) => <AspectRatio {...props} /> },
});

test.each([
  [2, 100],
  [{ base: 1, md: 4 }, 50],
  [0, 200],
  [NaN, 200],
  [Infinity, 200],
])("with the ratio %o, a child of another shape fills %i pixels beside an app's reset", (ratio, height) => {
  addStyles('canvas { max-width: 100%; height: auto }');
  render(
    <AspectRatio ratio={ratio} style={{ width: 200 }}>
      <canvas width={30} height={900} />
    </AspectRatio>,
  );
  const root = getSlot('aspect-ratio-root');
  expect(box(root)).toMatchObject({ width: 200, height });
  expect(box(root.firstElementChild!).toJSON()).toEqual(box(root).toJSON());
});
