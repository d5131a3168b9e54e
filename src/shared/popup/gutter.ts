/**
 * Dims the gutter that the scroll lock keeps in place of a classic scrollbar. No element can paint there: it shows
 * only the root's background colour. So the root takes the dimmed colour, under an image that keeps the page's own.
 * Returns the cleanup.
 */
export function dimGutter(backdrop: Element): () => void {
  const { documentElement: root, body } = backdrop.ownerDocument;
  let dimming: Animation | undefined;

  function paint(): void {
    dimming?.cancel();
    // Asked first, since reading a style makes the browser work them all out.
    if (!root.style.scrollbarGutter) return;
    const styles = [root, body, backdrop].map((one) => getComputedStyle(one));
    const over = styles.pop()!.backgroundColor;
    // A page with an image of its own is left alone.
    if (styles.some((style) => style.backgroundImage !== 'none')) return;
    const page = styles.map((style) => style.backgroundColor).find((color) => color !== 'rgba(0, 0, 0, 0)') ?? 'Canvas';
    const alpha = /(?:\/|a\(.*,) ([\d.]+)/.exec(over)?.[1] ?? 1;
    const backgroundColor = `color-mix(in srgb,${page},rgb(from ${over} r g b/1) ${+alpha * 100}%)`;
    // An animation, so that the root's attributes stay the app's.
    dimming = root.animate({ backgroundColor, backgroundImage: `linear-gradient(${page} 0 0)` }, { fill: 'both' });
  }

  // The lock comes and goes there, and so does an app's scheme.
  const observer = new MutationObserver(paint);
  observer.observe(root, { attributes: true });
  paint();
  return () => {
    observer.disconnect();
    dimming?.cancel();
  };
}
