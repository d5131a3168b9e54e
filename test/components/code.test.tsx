import { render } from '@testing-library/react';
import { Code } from 'lacquer-ui';
import { expect, test } from 'vitest';
import * as stories from '../../stories/code/Code.stories.tsx';
import { css, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('code', stories);
describeConformance('code', {
  Code: { slot: 'code-root', render: (props) => <Code {...props} /> },
});

test('it follows the size of its text, and keeps its order right to left', () => {
  render(
    <p dir="rtl" style={{ fontSize: 32 }}>
      <Code>--force</Code>
    </p>,
  );
  const code = getSlot('code-root');
  expect([css(code, 'font-size'), css(code, 'direction'), code.translate]).toEqual(['28px', 'ltr', false]);
});
