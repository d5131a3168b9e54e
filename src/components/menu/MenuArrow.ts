'use client';
import { Menu as Base } from '@base-ui/react/menu';
import { arrowLook } from '../../shared/anchored.js';
import { merge } from '../../shared/merge.js';
import { menuPart } from './family.js';

export type MenuArrowProps = Base.Arrow.Props;

/** Points at the trigger, as `withArrow` does. Children replace its graphic. */
export const MenuArrow = menuPart(Base.Arrow, 'arrow', undefined, (props) => merge(arrowLook, props));
