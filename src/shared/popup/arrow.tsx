import type { ReactElement } from 'react';
import { marker } from '../../core/slot.js';

/** The first path covers the popup's border under the arrow; the second continues that border. */
export function ArrowGraphic(): ReactElement {
  return (
    <svg className={marker} viewBox="0 0 20 10" aria-hidden="true">
      <path d="M2 9V7.5h1L8.9 2.1a1.6 1.6 0 0 1 2.2 0L17 7.5h1V9z" stroke="none" />
      <path d="M1 7.5h2L8.9 2.1a1.6 1.6 0 0 1 2.2 0L17 7.5h2" fill="none" />
    </svg>
  );
}
