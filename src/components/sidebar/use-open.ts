'use client';
import { useEffect, useMemo, useRef, useState } from 'react';
import { useHydrated } from '../../core/use-hydrated.js';
import { breakpoints, type Breakpoint } from '../../shared/layout/by-width.js';
import { useMatchCount } from '../../shared/layout/use-media.js';

export interface OpenProps {
  /** Whether it is expanded, where it stands in the page. */
  open?: boolean;
  /**
   * Whether it starts expanded. On a server, pass what its cookie says.
   * @default true
   */
  defaultOpen?: boolean;
  /** Called when it is expanded or collapsed. The drawer has a state of its own. */
  onOpenChange?: (open: boolean) => void;
  /** Whether the drawer is open, in a narrow window. */
  drawerOpen?: boolean;
  /** Called when the drawer opens or closes. */
  onDrawerOpenChange?: (open: boolean) => void;
  /** Keeps `open` for a year in a cookie of this name, as `true` or `false`. */
  cookieName?: string;
}

const aYear = 365 * 24 * 60 * 60;

// A sandboxed frame throws on any use of cookies. The sidebar then works, and forgets.
function readCookie(name: string): boolean | undefined {
  try {
    const pairs = document.cookie.split('; ');
    return [true, false].find((value) => pairs.includes(`${encodeURIComponent(name)}=${value}`));
  } catch {
    return undefined;
  }
}

function writeCookie(name: string, open: boolean): void {
  try {
    document.cookie = `${encodeURIComponent(name)}=${open}; path=/; max-age=${aYear}; samesite=lax`;
  } catch {
    // As above.
  }
}

/** False on a server and while hydrating, when CSS alone hides the sidebar in a narrow window. */
export function useIsBelow(breakpoint: Breakpoint): boolean {
  return Boolean(useMatchCount([`(width < ${breakpoints[breakpoint]}rem)`]));
}

/** The state of the drawer or of the sidebar in the page, whichever it now is. Neither disturbs the other. */
export function useOpen(props: OpenProps, isDrawer: boolean): [open: boolean, setOpen: (open: boolean) => void] {
  const { cookieName } = props;
  const hydrated = useHydrated();
  const saved = useMemo(() => (hydrated && cookieName ? readCookie(cookieName) : undefined), [hydrated, cookieName]);
  const [initial] = useState(props.defaultOpen ?? true);
  const [expanded, setExpanded] = useState<boolean>();
  const [drawn, setDrawn] = useState(false);
  const open = isDrawer ? (props.drawerOpen ?? drawn) : (props.open ?? expanded ?? saved ?? initial);

  // A drawer left open would come back the next time that the window narrows.
  if (drawn && !isDrawer) setDrawn(false);
  const wasDrawn = useRef(false);
  useEffect(() => {
    if (wasDrawn.current && !isDrawer) props.onDrawerOpenChange?.(false);
    wasDrawn.current = isDrawer && open;
  });

  function setOpen(next: boolean): void {
    if (next === open) return;
    (isDrawer ? setDrawn : setExpanded)(next);
    (isDrawer ? props.onDrawerOpenChange : props.onOpenChange)?.(next);
    if (cookieName && !isDrawer) writeCookie(cookieName, next);
  }
  return [open, setOpen];
}
