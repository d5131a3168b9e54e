import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { hasLongWord, longWord } from './long-word.js';
import { isFragment, onlyText } from './only-text.js';
import { marker } from './slot.js';

// A browser that translates the page swaps each text node for an element of its own. React then writes to a node that
// has left the page, and throws when it removes it or inserts before it. Only a string that is an element's one child
// is safe, since React sets that through the element.

/** For children that have siblings: each run of their text gets a span. Elements keep their places, and stay mounted. */
export function wrapText(children: ReactNode, key?: string | null): ReactElement {
  let run = '';
  const nodes: ReactNode[] = Array.isArray(children) ? children : [children];
  const texts = nodes.map(onlyText);
  const wrapped = nodes.map((node, at) => {
    if (texts[at] === undefined) {
      if (isFragment(node)) return wrapText(node.props.children, node.key);
      return Array.isArray(node) ? wrapText(node) : node;
    }
    run += texts[at];
    if (texts[at + 1] !== undefined || !run) return null;
    const span = createElement(
      'span',
      {
        className: hasLongWord(run) ? `${marker} ${longWord.className}` : marker,
        // A flex row gives no place to a bare space.
        style: run.trim() ? undefined : { display: 'contents' },
      },
      run,
    );
    run = '';
    return span;
  });
  return createElement(Fragment, { key }, ...wrapped);
}

/** For all the children of an element: text alone becomes one string, and needs no span. */
export function soleText(children: ReactNode): ReactNode {
  return Array.isArray(children) || isFragment(children) ? (onlyText(children) ?? wrapText(children)) : children;
}
