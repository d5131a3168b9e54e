'use client';
import { createContext, type RefCallback } from 'react';

/**
 * Lets an open popup find its trigger, which Base UI does not expose, at the cost of one ref on a
 * closed one. Triggers are held weakly: a handle may outlive thousands of them.
 */
export interface TooltipLink {
  register: RefCallback<Element>;
  findOpenTrigger: () => Element | undefined;
}

/** `data-popup-open` will not do: a menu or popover on the same element sets it too. */
export const openTriggerClass = 'lq-tooltip-open';

const owners = new WeakMap<Element, TooltipLink>();
const linksByHandle = new WeakMap<object, TooltipLink>();

export function createLink(): TooltipLink {
  // The document, and any shadow roots that hold a trigger.
  const roots: ParentNode[] = [];
  const link: TooltipLink = {
    register(trigger) {
      if (!trigger?.isConnected) return;
      owners.set(trigger, link);
      const root = trigger.getRootNode() as ParentNode;
      if (!roots.includes(root)) roots.push(root);
    },
    findOpenTrigger: () =>
      roots
        .flatMap((root) => [...root.querySelectorAll(`.${openTriggerClass}`)])
        .find((one) => owners.get(one) === link),
  };
  return link;
}

export function linkOf(handle: object): TooltipLink {
  if (!linksByHandle.has(handle)) linksByHandle.set(handle, createLink());
  return linksByHandle.get(handle)!;
}

export const TooltipLinkContext = createContext<TooltipLink | undefined>(undefined);
