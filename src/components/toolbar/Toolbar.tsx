'use client';
import { Toolbar as Base } from '@base-ui/react/toolbar';
import { forwardRef } from 'react';
import { cx } from '../../core/merge.js';
import { part, triggerPart, triggerSlot } from '../../core/part.js';
import { buttonLook, type ButtonLookProps, type ButtonSize } from '../../shared/control/button-look.js';
import { controlLook } from '../../shared/control/input-look.js';
import { separatorClasses } from '../separator/family.js';
import styles from './toolbar.module.css';

export type ToolbarProps = Base.Root.Props;

/** A row of controls that is one tab stop; arrow keys move within it. Name it with `aria-label`. */
export const Toolbar = part(Base.Root, 'toolbar-root', styles.root);

export type ToolbarGroupProps = Base.Group.Props;

/** Related items, which stay together when the toolbar wraps. */
export const ToolbarGroup = part(Base.Group, 'toolbar-group', styles.group);

export type ToolbarSeparatorProps = Base.Separator.Props;

/** A hairline between groups. */
export const ToolbarSeparator = part(Base.Separator, 'toolbar-separator', cx(separatorClasses.root, styles.separator));

export interface ToolbarButtonProps extends Base.Button.Props {
  /**
   * The emphasis and meaning, as on `Button`.
   * @default 'ghost'
   */
  variant?: ButtonLookProps['variant'];
  /**
   * The height, as on `Button`.
   * @default 'sm'
   */
  size?: ButtonSize;
}

/** A button in the toolbar. With `render`, such as a `SelectTrigger`, it adds no look of its own. */
export const ToolbarButton = forwardRef<HTMLButtonElement, ToolbarButtonProps>(function ToolbarButton(
  { variant = 'ghost', size = 'sm', ...props },
  ref,
) {
  return <Base.Button {...triggerSlot('toolbar-button', undefined, props, buttonLook(variant, size))} ref={ref} />;
});

export type ToolbarLinkProps = Base.Link.Props;

/** A link in the toolbar. */
export const ToolbarLink = part(Base.Link, 'toolbar-link', undefined, buttonLook('link', 'sm'));

export type ToolbarInputProps = Base.Input.Props;

/** A text input in the toolbar. With `render` it adds no look of its own. */
export const ToolbarInput = triggerPart(Base.Input, 'toolbar-input', styles.input, controlLook('sm'));
