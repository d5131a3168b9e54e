'use client';
import { Tooltip as Base } from '@base-ui/react/tooltip';
import {
  useEffect,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useState,
  type ReactElement,
  type Ref,
} from 'react';
import { TooltipLinkContext, type TooltipLink } from '../tooltip/family.js';
import { TooltipContent, type TooltipContentProps } from '../tooltip/index.js';
import type { Relay } from './relay.js';
import { isTruncated } from './truncated.js';

interface StandInProps {
  trigger: { ref?: Ref<HTMLElement> };
  element: HTMLElement;
  relay: Relay;
}

/** What the trigger renders: nothing, with the child's element as its ref. */
function StandIn({ trigger, element, relay }: StandInProps): null {
  useImperativeHandle(trigger.ref, () => element, [element]);
  useLayoutEffect(() => relay.connect(trigger));
  return null;
}

interface HintTooltipProps {
  root: Base.Root.Props;
  trigger: Base.Trigger.Props;
  popup: TooltipContentProps;
  whenTruncated?: boolean;
  element: HTMLElement | null;
  relay: Relay;
}

/** The tooltip of a child that is rendered elsewhere. It never renders on a server. */
export function HintTooltip({ root, trigger, popup, whenTruncated, element, relay }: HintTooltipProps): ReactElement {
  const link = useMemo<TooltipLink>(
    () => ({ register: () => {}, findOpenTrigger: () => element ?? undefined }),
    [element],
  );

  // Base UI knows a trigger by its element's id, which may change whenever `trigger` is made anew.
  const spareId = useId();
  const [id, setId] = useState(element?.id || spareId);
  useLayoutEffect(() => {
    if (!element) return;
    if (!element.id) element.setAttribute('id', spareId);
    setId(element.id);
  }, [element, spareId, trigger]);
  useEffect(() => relay.catchUp(), [relay]);

  const onOpenChange: Base.Root.Props['onOpenChange'] = (open, details) => {
    if (open && whenTruncated && element && !isTruncated(element)) details.cancel();
    else root.onOpenChange?.(open, details);
  };

  return (
    <TooltipLinkContext.Provider value={link}>
      <Base.Root {...root} onOpenChange={onOpenChange}>
        {element && (
          <Base.Trigger
            {...trigger}
            id={id}
            render={(props) => <StandIn trigger={props} element={element} relay={relay} />}
          />
        )}
        <TooltipContent {...popup} />
      </Base.Root>
    </TooltipLinkContext.Provider>
  );
}
