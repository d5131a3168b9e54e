function cutsOff(element: Element): boolean {
  const { overflowX, overflowY, fontSize } = getComputedStyle(element);
  // Text that is there for screen readers alone is clipped to a pixel.
  if (element.clientWidth <= 1) return false;
  return (
    (overflowX !== 'visible' && element.scrollWidth > element.clientWidth) ||
    // Under a tight line height, glyphs spill over a little although no line is lost.
    (overflowY !== 'visible' && element.scrollHeight - element.clientHeight > parseFloat(fontSize) / 2)
  );
}

/** Whether text is cut off by the element, by one inside it or, if it is inline, by the block around it. */
export function isTruncated(element: Element): boolean {
  let block = element;
  while (block.parentElement && getComputedStyle(block).display === 'inline') block = block.parentElement;
  return [block, ...element.querySelectorAll('*')].some(cutsOff);
}
