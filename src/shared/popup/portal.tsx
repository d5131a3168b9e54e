'use client';
import { forwardRef, useLayoutEffect, useRef, type ReactElement } from 'react';
import { useElement } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { slot, userSlot, type AnySlotStyling } from '../../core/slot.js';
import { useTheme, type PortalContainer } from '../../core/theme-context.js';
import { hostPortal, type Host } from './portal-host.js';
import styles from './portal.module.css';

export interface PortalProps {
  /** Where the popup is rendered. Defaults to the nearest `Theme`'s `container`, then to the body. */
  container?: PortalContainer;
}

interface BasePortalProps extends PortalProps {
  keepMounted?: boolean;
}

type Styling = AnySlotStyling & PortalProps & { hidden?: boolean };

const nodeOf = (container?: PortalContainer): Node | null =>
  container ? ('nodeType' in container ? container : container.current) : null;

interface ThemedPortalProps {
  family: string;
  styling: Styling;
  container?: PortalContainer;
  follows: boolean;
}

/** The portal's element, inside a copy of each `Theme` around the popup's owner. It never renders on a server. */
const ThemedPortal = forwardRef<HTMLDivElement, ThemedPortalProps>(function ThemedPortal(
  { family, styling, container, follows, ...props },
  ref,
) {
  const { scopes } = useTheme();
  const depth = scopes.length;
  const portalRef = useRef<HTMLElement>(null);
  const containerRef = useRef(container);
  const host = useRef<Host>(undefined);

  useLayoutEffect(() => {
    let outer = portalRef.current;
    if (!outer) return undefined;
    for (let level = 0; level < depth; level += 1) outer = outer.parentElement!;
    host.current = hostPortal(portalRef.current!, outer, () => nodeOf(containerRef.current), follows);
    return host.current.release;
  }, [depth, follows]);

  // Base UI reads a ref a commit earlier, when one on an ancestor or a later sibling is still empty.
  useLayoutEffect(() => {
    containerRef.current = container;
    host.current?.place();
  }, [container]);

  const { container: _container, keepMounted: _keepMounted, ...user }: BasePortalProps = userSlot(styling, 'portal');
  // A hidden popup must leave no backdrop behind.
  const own = { ref: portalRef, hidden: styling.hidden };
  const portal = useElement('div', slot(`${family}-portal`, styles.portal, props, { ref }, own, user));
  return scopes.reduceRight(
    (inner, scope) => (
      <div {...scope} className={cx(styles.scope, scope.className)}>
        {inner}
      </div>
    ),
    portal,
  );
});

/**
 * The props for a Base UI `Portal`, from a content part's `container`, `classNames` and `slotProps`.
 * All merging waits until the portal mounts, so that a closed popup costs nothing. A portal that is always
 * mounted, as the toasts' is, `follows` the user into each native modal dialog.
 */
export function usePortal(
  family: string,
  styling: Styling,
  follows = false,
): BasePortalProps & { render: ReactElement } {
  const theme = useTheme();
  const user = (styling.slotProps as { portal?: BasePortalProps } | undefined)?.portal;
  // `null` is a value: it tells Base UI to wait for a container that has yet to mount.
  const own = styling.container === undefined ? user?.container : styling.container;
  const container = own === undefined ? theme.container : own;
  return {
    // Given the theme's container, Base UI would not nest one popup in another. `hostPortal` sees to it.
    container: container && own,
    keepMounted: user?.keepMounted,
    render: <ThemedPortal key={theme.scopes.length} {...{ family, styling, container, follows }} />,
  };
}
