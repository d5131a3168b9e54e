import { render, screen } from '@testing-library/react';
import { Alert, Card, CodeBlock, Heading, Link, Prose } from 'lacquer-ui';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/prose/Prose.stories.tsx';
import RichTextEditor from '../../stories/prose/examples/RichTextEditor.tsx';
import { addStyles, css, describeConformance, describeStories, getSlot } from '../support/index.ts';

describeStories('prose', stories);
describeConformance('prose', {
  Prose: { slot: 'prose-root', render: (props) => <Prose {...props} /> },
});

const html = (
  <>
    <h2>Title</h2>
    <p>
      <a href="#a">Link</a> <code>code</code> <strong>strong</strong>
    </p>
    <ul>
      <li>One</li>
    </ul>
    <ol>
      <li>Two</li>
    </ol>
    <blockquote>Quote</blockquote>
    <hr />
  </>
);

const properties = 'margin padding font color list-style-type text-decoration-line border background-color'.split(' ');
const looks = (id: string) =>
  [...document.querySelectorAll(`#${id} *`)].map((one) => properties.map((name) => css(one, name)));

test("Lacquer's parts and what they hold are left alone, until a second Prose", () => {
  const parts = (
    <>
      <Heading>Title</Heading>
      <Link href="#a">Link</Link>
      <CodeBlock>a</CodeBlock>
      <Alert>{html}</Alert>
    </>
  );
  render(
    <>
      <Prose>
        <Card id="inside">{parts}</Card>
        <Card>
          <Prose id="nested">{html}</Prose>
        </Card>
      </Prose>
      <Card id="outside">{parts}</Card>
      <Card>
        <Prose id="alone">{html}</Prose>
      </Card>
    </>,
  );
  expect(looks('inside')).toEqual(looks('outside'));
  expect(looks('nested')).toEqual(looks('alone'));
  expect(css(document.querySelector('#alone h2')!, 'font-size')).toBe('22.4px');
});

const reset = `* { margin: 0; padding: 0; border: 0 solid } h2, strong, code { font: inherit }
  ul, ol { list-style: none } a { color: inherit; text-decoration: inherit }`;

test.each([
  ['unlayered', reset],
  ['layered', `@layer base { ${reset} }`],
])('an %s reset changes nothing, and one class wins', (_, rules) => {
  render(
    <>
      <Prose id="text">{html}</Prose>
      <Prose>
        <p className="mine" />
      </Prose>
    </>,
  );
  const spacing = () => looks('text').map((one) => one.toSpliced(6, 1));
  const before = spacing();
  addStyles(rules);
  addStyles('.mine { margin: 7px }', 'prepend');
  expect(spacing()).toEqual(before);
  expect(css(document.querySelector('.mine')!, 'margin-top')).toBe('7px');
});

test("wide content stays in a narrow column, and Markdown's attributes hold", () => {
  const word = 'w'.repeat(80);
  const wide = `<img width="900" height="90" alt=""><pre>${word}</pre><p>${word}</p><ol type="a"><li>a</li></ol>
    <table><tr><th align="right">${word}</th></tr></table><ul><li><input type="checkbox" disabled> Task</li></ul>`;
  render(<Prose style={{ width: 240 }} dangerouslySetInnerHTML={{ __html: wide }} />);
  const find = (tag: string) => getSlot('prose-root').querySelector(tag)!;
  expect(getSlot('prose-root').scrollWidth).toBe(240);
  expect(css(find('th'), 'text-align')).toContain('right');
  expect([css(find('ol'), 'list-style-type'), css(find('ul li'), 'list-style-type')]).toEqual(['lower-alpha', 'none']);
});

test('the editor formats by keyboard, shows what is active, and undoes', async () => {
  const onChange = vi.fn();
  render(<RichTextEditor onChange={onChange} />);
  const text = await screen.findByRole('textbox', { name: 'Release notes' });
  const focused = (one: Element) => expect.poll(() => document.activeElement).toBe(one);
  await userEvent.click(text);
  await userEvent.keyboard('{Control>}a{/Control}News{Shift>}{Tab}{/Shift}{ArrowRight}{ArrowRight}');
  const heading = screen.getByRole('button', { name: 'Heading' });
  await focused(heading);
  await userEvent.keyboard('{Enter}');
  await focused(text);
  expect(onChange).toHaveBeenLastCalledWith(expect.stringContaining('<h2>News</h2>'));
  expect([heading.ariaPressed, css(text.querySelector('h2')!, 'font-size')]).toEqual(['true', '19.6px']);
  await userEvent.click(screen.getByRole('button', { name: 'Undo' }));
  await expect.poll(() => heading.ariaPressed).toBe('false');
});
