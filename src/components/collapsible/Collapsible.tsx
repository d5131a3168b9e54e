'use client';
import { Collapsible as Base } from '@base-ui/react/collapsible';
import { forwardRef } from 'react';
import { merge } from '../../core/merge.js';
import { part, triggerSlot } from '../../core/part.js';
import { wrapText } from '../../core/text.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { ChevronDownIcon } from '../icons/index.js';
import { panelPart, type PanelStyling } from './panel.js';
import styles from './collapsible.module.css';

export type CollapsibleProps = Base.Root.Props;

/** Content that a button shows and hides. */
export const Collapsible = part(Base.Root, 'collapsible-root');

export type CollapsibleTriggerProps = Base.Trigger.Props;

/** Opens and closes the panel. Without `render` it is an outline button with a chevron. */
export const CollapsibleTrigger = forwardRef<HTMLButtonElement, CollapsibleTriggerProps>(
  function CollapsibleTrigger(props, ref) {
    const children = props.render ? (
      props.children
    ) : (
      <>
        {wrapText(props.children)}
        <ChevronDownIcon className={styles.icon} />
      </>
    );
    return (
      <Base.Trigger
        {...triggerSlot('collapsible-trigger', undefined, merge(props, { children }), buttonLook('outline'))}
        ref={ref}
      />
    );
  },
);

export interface CollapsiblePanelProps extends Base.Panel.Props, PanelStyling {}

/** The content that is shown and hidden. */
export const CollapsiblePanel = panelPart<CollapsiblePanelProps>(Base.Panel, 'collapsible');
