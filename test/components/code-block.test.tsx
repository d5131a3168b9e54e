import { render, screen } from '@testing-library/react';
import { CodeBlock } from 'lacquer-ui';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/code-block/CodeBlock.stories.tsx';
import { box, css, describeConformance, describeStories, getSlot, isOnTop, watchClipboard } from '../support/index.ts';

describeStories('code-block', stories);
describeConformance('code-block', {
  CodeBlock: {
    slot: 'code-block-root',
    slots: ['title', 'viewport', 'code', 'copy'],
    render: (props) => <CodeBlock title="a.ts" children="a" {...props} />,
  },
});

const source = 'if (a < b) {\n\n\treturn "<b>";\n}';
const lines = source.split('\n');
const escaped = source.replaceAll('<', '&lt;');
const shiki = `<pre><code>${escaped.replace(/^.*$/gm, '<span class="line">$&</span>')}</code></pre>`;

const outputs = {
  'plain text': `${source}\n`,
  'HTML with marked lines': <div dangerouslySetInnerHTML={{ __html: shiki }} />,
  'HTML with no lines': <code dangerouslySetInnerHTML={{ __html: `<span>${escaped}</span>\n` }} />,
  'elements with no lines': <span>{source}</span>,
  'a block for each line': lines.map((line, at) => (
    <div key={at} className="token-line">
      {line || '\n'}
    </div>
  )),
};

test.each(Object.keys(outputs))('%s is numbered, and copied without the numbers', async (kind) => {
  const written = watchClipboard();
  render(
    <CodeBlock title="a.ts" withLineNumbers>
      {outputs[kind]}
    </CodeBlock>,
  );
  const code = getSlot('code-block-code');
  const numbers = [code, ...code.querySelectorAll('*')]
    .map((one) => css(one, 'content', '::before'))
    .filter((one) => one !== 'none');
  expect(numbers).toEqual(kind.endsWith('no lines') ? [String.raw`"1\a 2\a 3\a 4"`] : lines.map(() => 'counter(line)'));
  expect(box(code).height).toBeCloseTo(4 * parseFloat(css(code, 'line-height')) + 24, 0);
  await userEvent.click(screen.getByRole('button', { name: 'Copy' }));
  await expect.poll(() => written).toEqual([source]);
});

test('value is copied in place of what shows, and the button can be left out', async () => {
  const written = watchClipboard();
  render(
    <>
      <CodeBlock value="ls">$ ls</CodeBlock>
      <CodeBlock withCopy={false}>{null}</CodeBlock>
    </>,
  );
  await userEvent.click(screen.getByRole('button'));
  await expect.poll(() => written).toEqual(['ls']);
});

test('a long line scrolls by keyboard, or wraps, and never widens a grid', async () => {
  const ui = (wrap: boolean) => (
    <div dir="rtl" style={{ display: 'grid', width: 240 }}>
      <CodeBlock wrap={wrap}>{'x'.repeat(200)}</CodeBlock>
    </div>
  );
  const { rerender } = render(ui(false));
  const viewport = getSlot('code-block-viewport');
  await expect.poll(() => viewport.getAttribute('tabindex')).toBe('0');
  expect([box(getSlot('code-block-root')).width, css(viewport, 'direction')]).toEqual([240, 'ltr']);
  expect(isOnTop(getSlot('code-block-copy'))).toBe(true);
  rerender(ui(true));
  await expect.poll(() => viewport.getAttribute('tabindex')).toBeNull();
});

test.each([null, '', '\n'])('with %j for code it has no button, until there is something to copy', (code) => {
  const { rerender } = render(<CodeBlock>{code}</CodeBlock>);
  expect(screen.queryByRole('button')).toBeNull();
  rerender(<CodeBlock value="ls">{code}</CodeBlock>);
  expect(screen.queryByRole('button')).not.toBeNull();
  rerender(<CodeBlock>{0}</CodeBlock>);
  expect(screen.queryByRole('button')).not.toBeNull();
});
