'use client';
import type { Tooltip as Base } from '@base-ui/react/tooltip';
import {
  cloneElement,
  forwardRef,
  useEffect,
  useRef,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import { merge } from '../../core/merge.js';
import { warn } from '../../core/warn.js';
import type { AnchoredProps } from '../../shared/popup/anchored.js';
import { splitPopupProps } from '../../shared/popup/own-popup.js';
import type { OwnTooltipSlots } from '../tooltip/family.js';
import { Tooltip, TooltipContent, TooltipTrigger } from '../tooltip/index.js';
import { readChild } from './child.js';
import { isTruncated } from './truncated.js';
import { useRelationship } from './use-relationship.js';

export interface HintProps
  extends
    Omit<HTMLAttributes<HTMLElement>, 'content' | 'children'>,
    Pick<Base.Root.Props, 'open' | 'defaultOpen' | 'onOpenChange'>,
    Pick<Base.Trigger.Props, 'delay' | 'closeDelay' | 'closeOnClick'>,
    AnchoredProps<OwnTooltipSlots> {
  /** What the tooltip says. When it is empty there is no tooltip. */
  content: ReactNode;
  /** One element that takes a ref and passes on its props. It gets Hint's `className`, ref and other props. */
  children: ReactElement;
  /**
   * Whether `content` describes the child or is its name. Either holds while the tooltip is closed.
   * @default 'description'
   */
  relationship?: 'description' | 'label';
  /**
   * Opens only if the child's text is cut off, by an ellipsis or a line clamp.
   * @default false
   */
  whenTruncated?: boolean;
}

/** These would hide the child's own slot, or make a menu's trigger look open under its hint. */
const tooltipMarks = ['data-slot', 'data-popup-open', 'data-trigger-disabled'];

/** A tooltip in one line. It adds no element around or beside its child. */
export const Hint = forwardRef<HTMLElement, HintProps>(function Hint(
  {
    content,
    children,
    relationship,
    whenTruncated,
    open,
    defaultOpen,
    onOpenChange,
    delay,
    closeDelay,
    closeOnClick,
    ...props
  },
  ref,
) {
  const [popupProps, rest] = splitPopupProps(props);
  const [child, ownProps] = readChild(children);
  const childRef = useRef<HTMLElement>(null);
  const childProps = merge(rest, ownProps, { ref }, { ref: childRef });
  const isEmpty = !content && content !== 0;
  const [related, copy] = useRelationship(isEmpty ? undefined : content, relationship === 'label', childProps);

  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && !childRef.current) {
      warn("Hint's child took no ref, so its tooltip cannot open. Pass the ref and other props on to an element.");
    }
  }, []);

  const change: HintProps['onOpenChange'] = (next, details) => {
    if (next && whenTruncated && childRef.current && !isTruncated(childRef.current)) details.cancel();
    else onOpenChange?.(next, details);
  };

  function renderChild(trigger: object): ReactElement {
    const behaviour: Record<string, unknown> = { ...trigger };
    for (const mark of tooltipMarks) delete behaviour[mark];
    if (isEmpty) delete behaviour['data-has-tooltip'];
    return cloneElement(child, merge(behaviour, childProps, related));
  }

  return (
    <Tooltip open={open} defaultOpen={defaultOpen} onOpenChange={change} disabled={isEmpty}>
      <TooltipTrigger
        id={childProps.id}
        delay={delay}
        closeDelay={closeDelay}
        closeOnClick={closeOnClick}
        render={renderChild}
      />
      <TooltipContent {...popupProps}>{content}</TooltipContent>
      {copy}
    </Tooltip>
  );
});
