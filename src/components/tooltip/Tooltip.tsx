'use client';
import { Tooltip as Base } from '@base-ui/react/tooltip';
import { useState, type ReactElement } from 'react';
import { createLink, linkOf, TooltipLinkContext } from './link.js';

export type TooltipProps<Payload = unknown> = Base.Root.Props<Payload>;

/** A short label that shows while its trigger is hovered or has keyboard focus. */
export function Tooltip<Payload>(props: TooltipProps<Payload>): ReactElement {
  const [link] = useState(createLink);
  return (
    <TooltipLinkContext.Provider value={props.handle ? linkOf(props.handle) : link}>
      <Base.Root {...props} />
    </TooltipLinkContext.Provider>
  );
}

export type TooltipProviderProps = Base.Provider.Props;

/** Shares one delay among the tooltips inside: once one has opened, the next opens at once. */
export const TooltipProvider = Base.Provider;

/** What `createTooltipHandle` returns. It opens and closes its `Tooltip` from code. */
export type TooltipHandle<Payload = unknown> = Base.Handle<Payload>;

/** Makes a handle that joins a `Tooltip` to triggers outside it. */
export const createTooltipHandle = Base.createHandle;
