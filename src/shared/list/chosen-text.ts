import { createElement, Fragment, type ReactNode } from 'react';
import { soleText } from '../../core/text.js';

/** The labels of what is chosen, with commas between, in a form that a translated page can change. */
export function listLabels(labels: ReactNode[]): ReactNode {
  return soleText(createElement(Fragment, null, ...labels.flatMap((label) => [', ', label]).slice(1)));
}
