'use client';
import { forwardRef, type ReactElement } from 'react';
import { useTheme, type PortalContainer } from '../theme/context.js';
import { useElement } from './element.js';
import { cx } from './merge.js';
import { slot, userSlot, type AnySlotStyling } from './slot.js';
import styles from './portal.module.css';

export interface PortalProps {
  /** Where the popup is rendered. Defaults to the nearest `Theme`'s `container`, then to the body. */
  container?: PortalContainer;
}

interface BasePortalProps extends PortalProps {
  keepMounted?: boolean;
}

type Styling = AnySlotStyling & PortalProps;

/** The portal's element, inside a copy of each `Theme` around the popup's owner. */
const ThemedPortal = forwardRef<HTMLDivElement, { family: string; styling: Styling }>(function ThemedPortal(
  { family, styling, ...props },
  ref,
) {
  const { container: _container, keepMounted: _keepMounted, ...user }: BasePortalProps = userSlot(styling, 'portal');
  const portal = useElement('div', slot(`${family}-portal`, styles.portal, props, { ref }, user));
  return useTheme().scopes.reduceRight(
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
 * All merging waits until the portal mounts, so that a closed popup costs nothing.
 */
export function usePortal(family: string, styling: Styling): BasePortalProps & { render: ReactElement } {
  const theme = useTheme();
  const user = (styling.slotProps as { portal?: BasePortalProps } | undefined)?.portal;
  return {
    // `null` is a value: it tells Base UI to wait for a container that has yet to mount.
    container: [styling.container, user?.container, theme.container].find((one) => one !== undefined),
    keepMounted: user?.keepMounted,
    render: <ThemedPortal family={family} styling={styling} />,
  };
}
