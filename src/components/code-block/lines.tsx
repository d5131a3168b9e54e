import { Fragment, isValidElement, type ReactNode } from 'react';

interface Markup {
  children?: ReactNode;
  dangerouslySetInnerHTML?: { __html: string };
}

/** The text in a highlighter's elements or HTML, good enough to count lines by. It cannot see into a component. */
function roughText(node: ReactNode): string {
  if (Array.isArray(node)) return node.map(roughText).join('');
  if (!isValidElement<Markup>(node)) return typeof node === 'string' ? node : '';
  const html = node.props.dangerouslySetInnerHTML?.__html;
  return html ? String(html).replace(/<[^<>]*>/g, '') : roughText(node.props.children);
}

/** A file and a Markdown fence end in a newline, which is no line. Pasted in a shell, it would run the command. */
export const withoutLastNewline = (text: string): string => text.replace(/\r?\n$/, '');

/** A column of numbers, for a highlighter that marks no lines. */
export function numbersFor(code: ReactNode): string {
  return withoutLastNewline(roughText(code))
    .split('\n')
    .map((_, at) => at + 1)
    .join('\n');
}

/** Plain text as a highlighter would mark its lines. */
export function markLines(text: string): ReactNode {
  return text.split(/\r?\n/).map((line, at) => (
    <Fragment key={at}>
      {at > 0 && '\n'}
      <span data-line="">{line}</span>
    </Fragment>
  ));
}

/** The code that an element shows. Marked lines may or may not be blocks, and may or may not hold their newline. */
export function readCode(code: HTMLElement): string {
  const lines = [...code.querySelectorAll('[data-line], .line, .token-line, .code-line')];
  if (lines.length > 0)
    return withoutLastNewline(lines.map((line) => withoutLastNewline(line.textContent ?? '')).join('\n'));
  // Unlike `textContent`, `innerText` reads a `<br>`. jsdom lacks it.
  return withoutLastNewline(code.innerText || (code.textContent ?? ''));
}
