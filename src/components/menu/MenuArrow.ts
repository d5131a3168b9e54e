'use client';
import { Menu as Base } from '@base-ui/react/menu';
import { merge } from '../../core/merge.js';
import { arrowLook } from '../../shared/popup/anchored.js';
import { menuPart } from './context.js';

export type MenuArrowProps = Base.Arrow.Props;

/** Points at the trigger, as `withArrow` does. Children replace its graphic. */
export const MenuArrow = menuPart(Base.Arrow, 'arrow', undefined, (props) => merge(arrowLook, props));
