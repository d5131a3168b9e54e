import { forwardRef } from 'react';
import { Element, element, useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import type { ThemeMessages } from '../../core/messages.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { variantElement } from '../../core/variant-element.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { skipProps } from './skip.js';
import styles from './app-shell.module.css';

interface AppShellSlots {
  /** The link to the main content, which shows while it has focus. */
  skipLink: ElementSlot<'a'>;
}

interface AppShellVariants {
  /**
   * What scrolls. With `'page'` the header and sidebars stick to the window. With `'main'` the shell keeps its height,
   * as a chat or an editor needs, or a shell inside another box.
   * @default 'page'
   */
  scroll?: 'page' | 'main';
}

export interface AppShellProps
  extends ElementProps<'div', AppShellVariants>, AppShellVariants, SlotStyling<AppShellSlots> {
  /** Replaces the theme's strings for this one. */
  messages?: Pick<ThemeMessages, 'skipToContent'>;
}

/** The frame of an app. A `Sidebar` before the header takes the full height, and one after it stands below it. */
export const AppShell = forwardRef<HTMLDivElement, AppShellProps>(function AppShell(
  { scroll = 'page', messages, classNames, slotProps, ...props },
  ref,
) {
  const { skipToContent = 'Skip to content' } = merge(useTheme().messages, messages);
  const inner = innerSlots('app-shell', { classNames, slotProps });
  const link = { href: '#main', children: skipToContent };
  const children = (
    <>
      <Element tag="a" props={inner('skipLink', styles.skipLink, buttonLook(), link, skipProps)} />
      {wrapText(props.children)}
    </>
  );
  return useElement('div', slot('app-shell-root', styles.root, props, { children, ref }), { scroll });
});

export type AppShellHeaderProps = ElementProps<'header'>;

/** The bar at the top, and the page's banner. It lays its children out in a row. */
export const AppShellHeader = element('header', 'app-shell-header', styles.header);

interface AppShellMainVariants {
  /**
   * Leaves out the padding and gaps, for content that reaches the edges.
   * @default false
   */
  bleed?: boolean;
}

export interface AppShellMainProps extends ElementProps<'main', AppShellMainVariants>, AppShellMainVariants {}

/** The main content, and the skip link's target. It lays its children out in a column. */
export const AppShellMain = variantElement<AppShellMainProps, HTMLElement>(
  'main',
  'app-shell-main',
  styles.main,
  { bleed: false },
  { id: 'main', tabIndex: -1 },
);
