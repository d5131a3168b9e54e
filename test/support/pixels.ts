import { cdp, page } from 'vitest/browser';
import { box } from './dom.ts';
import { onCleanup } from './cleanup.ts';

interface DOMNode {
  nodeId: number;
  localName: string;
  children?: DOMNode[];
  contentDocument?: DOMNode;
}

/** Makes every input on the page match `:autofill`, with the browser's own styles for it. */
export async function forceAutofill() {
  const within = (node: DOMNode): DOMNode[] => [
    node,
    ...(node.contentDocument ? [node.contentDocument] : (node.children ?? [])).flatMap(within),
  ];
  await cdp().send('DOM.enable');
  await cdp().send('CSS.enable');
  onCleanup(() => cdp().send('CSS.disable'));
  const { root } = await cdp().send('DOM.getDocument', { depth: -1, pierce: true });
  for (const { nodeId } of within(root).filter(({ localName }) => /^(input|textarea)$/.test(localName))) {
    await cdp().send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: ['autofill'] });
  }
}

/** Takes a picture of an element. Returns a function from a point in the window to its red, green and blue. */
export async function pixelsOf(element: Element) {
  const image = new Image();
  image.src = `data:image/png;base64,${await page.screenshot({ element, save: false })}`;
  await image.decode();
  const { left, top, width } = box(element);
  const scale = image.width / width;
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true })!;
  canvas.drawImage(image, 0, 0);
  return (x: number, y: number) => [
    ...canvas.getImageData((x - left) * scale, (y - top) * scale, 1, 1).data.slice(0, 3),
  ];
}
