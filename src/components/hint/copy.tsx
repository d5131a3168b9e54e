import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';

// The hidden copy of a Hint's content, which names or describes its child. It stands at the end of the page or shadow
// root, as a sibling would upset `:last-child` and be invalid in a table row.

function hostOf(child: Element): HTMLElement | ShadowRoot {
  const root = child.getRootNode();
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot) : child.ownerDocument.body;
}

/** The copy of content that has elements in it. */
export function renderCopy(content: ReactNode, id: string, child: Element): ReactNode {
  return createPortal(
    <span id={id} hidden>
      {content}
    </span>,
    hostOf(child),
  );
}

/** The id of a text's copy. It spells the text out, so no two texts have the same, even from two versions of Lacquer. */
export function idOfText(text: string): string {
  return `lq-hint-${text.replace(/[^\p{L}\p{N}]/gu, (sign) => (sign === ' ' ? '_' : `-${sign.codePointAt(0)}-`))}`;
}

const shared = new WeakMap<Node, Map<string, { span: HTMLElement; users: number }>>();

/** Keeps a copy of plain text within reach of `child`. Hints that say the same share one. Returns the undo. */
export function shareCopy(text: string, child: Element): () => void {
  const host = hostOf(child);
  if (!shared.has(host)) shared.set(host, new Map());
  const copies = shared.get(host)!;
  if (!copies.has(text)) {
    const span = child.ownerDocument.createElement('span');
    copies.set(text, { span: Object.assign(span, { id: idOfText(text), hidden: true, textContent: text }), users: 0 });
  }
  const copy = copies.get(text)!;
  copy.users += 1;
  if (!copy.span.parentNode) host.append(copy.span);
  return () => {
    copy.users -= 1;
    if (copy.users > 0) return;
    copies.delete(text);
    copy.span.remove();
  };
}
