'use client';
import { Menu as Base } from '@base-ui/react/menu';
import { forwardRef, type ReactElement } from 'react';
import { merge } from '../../core/merge.js';
import { useTheme } from '../../core/theme-context.js';
import { CloseLineIcon } from '../icons/index.js';
import { menuPart } from './context.js';
import parts from '../../shared/list/list-parts.module.css';
import styles from './filter.module.css';

export type MenuFilterProviderProps = Base.FilterProvider.Props;

/** Put around a menu or submenu, it lets a `MenuInput` narrow the items of a `MenuList`. `locale` defaults to the `Theme`'s. */
export function MenuFilterProvider(props: MenuFilterProviderProps): ReactElement {
  return <Base.FilterProvider {...merge({ locale: useTheme().locale }, props)} />;
}

/** Base UI's locale-aware matchers, for a `MenuFilterProvider`'s `filter`. */
export const useMenuFilter = Base.useFilter;

export type MenuInputProps = Base.Input.Props;

/** The field that filters the items. It needs an `aria-label`. */
export const MenuInput = menuPart(Base.Input, 'input', styles.input);

export type MenuClearProps = Base.Clear.Props;

const Clear = forwardRef<HTMLButtonElement, MenuClearProps>(function Clear(props, ref) {
  const label = useTheme().messages.clear ?? 'Clear';
  return <Base.Clear {...merge({ 'aria-label': label, children: <CloseLineIcon /> }, props)} ref={ref} />;
});

/** A cross that empties the `MenuInput` just before it. Children replace the icon, and `aria-label` its name. */
export const MenuClear = menuPart(Clear, 'clear', styles.clear);

export type MenuEmptyProps = Base.Empty.Props;

/** Shows, and announces, that no item matches. */
export const MenuEmpty = menuPart(Base.Empty, 'empty', parts.empty);

export type MenuListProps = Base.List.Props;

/** Holds the items when they share the popup with something else, and scrolls while that stays in view. */
export const MenuList = menuPart(Base.List, 'list', styles.list);
