'use client';
import { PreviewCard as Base } from '@base-ui/react/preview-card';
import { cx } from '../../core/merge.js';
import { triggerPart } from '../../core/part.js';
import linkStyles from '../../shared/text/link.module.css';
import styles from './preview-card.module.css';

export type PreviewCardProps<Payload = unknown> = Base.Root.Props<Payload>;

/** A glimpse of where a link leads, shown on hover and keyboard focus. Touch and screen readers get only the link. */
export const PreviewCard = Base.Root;

export type PreviewCardTriggerProps<Payload = unknown> = Base.Trigger.Props<Payload>;

/** The link. Without `render` it looks like a `Link`. */
export const PreviewCardTrigger = triggerPart(
  Base.Trigger,
  'preview-card-trigger',
  cx(linkStyles.root, styles.trigger),
);

/** What `createPreviewCardHandle` returns. It opens and closes its `PreviewCard` from code. */
export type PreviewCardHandle<Payload = unknown> = Base.Handle<Payload>;

/** Makes a handle that joins a `PreviewCard` to links outside it, and opens and closes it from code. */
export const createPreviewCardHandle = Base.createHandle;
