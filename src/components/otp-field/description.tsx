'use client';
import type { OTPField as Base } from '@base-ui/react/otp-field';
import { createContext, useContext, useState, type HTMLAttributes, type ReactElement } from 'react';
import { useRender } from '../../core/use-render.js';

// Base UI describes only the group, and Orca reads only the description of what has focus.

const DescriptionContext = createContext<string | undefined>(undefined);

interface GroupProps {
  props: HTMLAttributes<HTMLElement>;
  state: Base.Root.State;
  render: Base.Root.Props['render'];
}

/** The root's element, which shares its description with the boxes. */
export function Group({ props, state, render }: GroupProps): ReactElement {
  const element = useRender({
    render: typeof render === 'function' ? (merged) => render(merged, state) : render,
    props: { ...props },
  });
  return <DescriptionContext.Provider value={props['aria-describedby']}>{element}</DescriptionContext.Provider>;
}

/** The group's description, for the boxes where focus comes in: the first, and the one that Tab reaches. */
export function useEntryDescription({ index, focused }: Base.Input.State, isTabStop: boolean): string | undefined {
  const description = useContext(DescriptionContext);
  const [isEntry, setIsEntry] = useState(isTabStop);
  if (!focused && isEntry !== isTabStop) setIsEntry(isTabStop);
  return index === 0 || isEntry ? description : undefined;
}
