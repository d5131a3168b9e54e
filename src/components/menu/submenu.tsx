'use client';
import { Menu as Base } from '@base-ui/react/menu';
import { forwardRef, useContext } from 'react';
import { withPart } from '../../core/children.js';
import type { ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import type { PlacementProps } from '../../shared/popup/anchored.js';
import { ChevronRightIcon } from '../icons/index.js';
import { FamilyContext, menuPart, Span } from './context.js';
import { MenuPopup, type MenuContentProps } from './popup.js';
import list from '../../shared/list/list.module.css';
import content from './item-content.module.css';
import styles from './menu.module.css';

export type MenuSubmenuProps = Base.SubmenuRoot.Props;

/** A menu that opens from an item of another. */
export const MenuSubmenu = Base.SubmenuRoot;

export type MenuSubmenuTriggerIconProps = ElementProps<'span'>;

/** The chevron of a submenu's trigger. Children replace it, and are mirrored right to left as it is. */
export const MenuSubmenuTriggerIcon = menuPart(
  Span,
  'submenu-trigger-icon',
  cx(content.icon, content.chevron),
  (props) => ({ 'aria-hidden': true, children: <ChevronRightIcon />, ...props }),
);

export type MenuSubmenuTriggerProps = Base.SubmenuTrigger.Props;

/** The item that opens a submenu. It draws its own chevron unless it is given one. */
export const MenuSubmenuTrigger = menuPart(
  Base.SubmenuTrigger,
  'submenu-trigger',
  cx(list.row, styles.item),
  (props: MenuSubmenuTriggerProps) => ({ ...props, children: withPart(props.children, MenuSubmenuTriggerIcon) }),
);

/** Level with the trigger: raised by the popup's padding and border, unless a narrow screen puts it below. */
const alignOffset: PlacementProps['alignOffset'] = ({ side }) => (side === 'top' || side === 'bottom' ? 0 : -5);
const beside = [
  { alignOffset, sideOffset: 2 },
  { alignOffset, sideOffset: 12 },
] as const;

export type MenuSubmenuContentProps = MenuContentProps;

/** A submenu's popup. */
export const MenuSubmenuContent = forwardRef<HTMLDivElement, MenuSubmenuContentProps>(
  function MenuSubmenuContent(props, ref) {
    return <MenuPopup family={useContext(FamilyContext)} placements={beside} props={props} popupRef={ref} />;
  },
);
