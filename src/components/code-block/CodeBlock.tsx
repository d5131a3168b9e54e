import { forwardRef, type ReactNode } from 'react';
import { Element, useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { onlyText } from '../../core/only-text.js';
import { innerSlots, slot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { useScrollFocus } from '../../core/use-scroll-focus.js';
import type { CopyButton } from '../copy-button/index.js';
import { Copy } from './Copy.js';
import { markLines, numbersFor, withoutLastNewline } from './lines.js';
import styles from './code-block.module.css';

interface CodeBlockSlots {
  /** The bar that holds the title. */
  title: ElementSlot<'figcaption'>;
  /** The element that scrolls. */
  viewport: ElementSlot<'pre'>;
  /** Holds the children. */
  code: ElementSlot<'code'>;
  /** The `CopyButton`. */
  copy: SlotOf<typeof CopyButton>;
}

export interface CodeBlockProps
  extends Omit<ElementProps<'figure', { wrap: boolean }>, 'title'>, SlotStyling<CodeBlockSlots> {
  /** Plain text, or a highlighter's elements, with or without their own `<pre>`. */
  children?: ReactNode;
  /** A file's name or a language, shown above the code. */
  title?: ReactNode;
  /** The text to copy, where it is not what shows, as with a prompt or a diff. */
  value?: string;
  /**
   * Shows a button that copies the code, once there is any.
   * @default true
   */
  withCopy?: boolean;
  /**
   * Numbers the lines. The numbers are neither selected nor copied.
   * @default false
   */
  withLineNumbers?: boolean;
  /**
   * Wraps long lines, which otherwise scroll. To keep its numbers, a highlighter must then mark each line: with
   * `data-line`, or the class `line`, `token-line` or `code-line`.
   * @default false
   */
  wrap?: boolean;
}

/** Lines of code, plain or from any highlighter. It reads left to right in every language. */
export const CodeBlock = forwardRef<HTMLElement, CodeBlockProps>(function CodeBlock(
  { title, value, withCopy = true, withLineNumbers = false, wrap = false, classNames, slotProps, children, ...props },
  ref,
) {
  const inner = innerSlots('code-block', { classNames, slotProps });
  const given = onlyText(children);
  const text = given && withoutLastNewline(given);
  const isPlain = text !== undefined;
  const hasCode = Boolean(value || (text ?? children));

  const lines = {
    'data-numbers': withLineNumbers ? (isPlain || wrap ? '' : numbersFor(children)) : undefined,
    children: isPlain ? (withLineNumbers ? markLines(text) : text) : children,
  };
  // A highlighter may bring its own `pre` and `code`.
  const code = useElement(isPlain ? 'code' : 'div', inner('code', styles.code, lines));
  const viewport = useElement(
    isPlain ? 'pre' : 'div',
    inner('viewport', styles.viewport, useScrollFocus(), { translate: 'no', children: code }),
  );
  const own = {
    dir: 'ltr',
    children: (
      <>
        {title && <Element tag="figcaption" props={inner('title', styles.title, { children: title })} />}
        {withCopy && hasCode && <Copy {...inner('copy', styles.copy, { value })} />}
        {viewport}
      </>
    ),
  };
  return useElement('figure', slot('code-block-root', styles.root, own, props, { ref }), { wrap });
});
