'use client';
import type { Tooltip as Base } from '@base-ui/react/tooltip';
import {
  cloneElement,
  forwardRef,
  useEffect,
  useId,
  useMemo,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
} from 'react';
import { merge, mergeInto } from '../../core/merge.js';
import { onlyText } from '../../core/only-text.js';
import { useHydrated } from '../../core/use-hydrated.js';
import type { AnchoredProps } from '../../shared/popup/anchored.js';
import { splitPopupProps } from '../../shared/popup/own-popup.js';
import { addReference, type OwnTooltipSlots } from '../tooltip/family.js';
import { readChild } from './child.js';
import { idOfText, renderCopy, shareCopy } from './copy.js';
import { HintTooltip } from './HintTooltip.js';
import { relate } from './relationship.js';
import { triggerMarks, useRelay } from './relay.js';
import { useChildElement } from './use-child-element.js';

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

/** A tooltip in one line. It adds no element around or beside its child. */
export const Hint = forwardRef<HTMLElement, HintProps>(function Hint(props, ref) {
  const text = onlyText(props.content);
  const ownId = useId();
  const id = text === undefined ? ownId : idOfText(text);
  const { relay, handlers, isAwake } = useRelay(props.open !== undefined || Boolean(props.defaultOpen));
  const [element, found] = useChildElement(isAwake || text === undefined);
  const hasCopy = useHydrated() && element !== null;

  // Kept, so that learning of the element does not render the child again.
  const { child, attribute, tooltip } = useMemo(() => {
    const {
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
      ...others
    } = props;
    const [popup, rest] = splitPopupProps(others);
    const [given, own] = readChild(children);
    const disabled = !content && content !== 0;
    const childProps = merge(disabled ? undefined : triggerMarks, handlers, rest, own, { ref }, { ref: found.ref });
    const related = disabled ? undefined : relate(content, relationship === 'label', childProps, hasCopy && id);
    return {
      child: cloneElement(given, related ? mergeInto(childProps, [related.props]) : childProps),
      attribute: related?.attribute,
      tooltip: {
        root: { open, defaultOpen, onOpenChange, disabled },
        trigger: { delay, closeDelay, closeOnClick },
        popup: { ...popup, children: content },
        whenTruncated,
      },
    };
  }, [props, ref, handlers, found, hasCopy, id]);

  useEffect(
    () => (attribute && text !== undefined && found.current ? shareCopy(text, found.current) : undefined),
    [attribute, text, found, element],
  );
  // The child's own `render` element may replace the attribute that it is given.
  useEffect(() => (attribute && found.current ? addReference(found.current, attribute, id) : undefined));

  return (
    <>
      {child}
      {attribute && element && text === undefined && renderCopy(props.content, id, element)}
      {isAwake && element !== undefined && <HintTooltip {...tooltip} element={element} relay={relay} />}
    </>
  );
});
