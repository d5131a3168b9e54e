'use client';
import { createContext, useContext, type RefObject } from 'react';
import type { DateFieldState } from 'react-stately/useDateFieldState';
import type { Ends } from './use-ends.js';
import type { DateValidationError, Rules } from './validate.js';

/** What a control knows before `Field` has had its say. */
export interface ControlModel extends Ends, Rules {
  reference: string | null;
  readOnly: boolean;
  error: DateValidationError | null;
}

export interface Control extends ControlModel {
  disabled: boolean;
  invalid: boolean;
  /** The name and description, from the control's props and its `Field`. */
  aria: { 'aria-label'?: string; 'aria-labelledby'?: string; 'aria-describedby'?: string };
  rootId: string;
  rootRef: RefObject<HTMLElement | null>;
  popupRef: RefObject<HTMLDivElement | null>;
}

export const ControlContext = createContext<Control | null>(null);

export function useControl(part: string): Control {
  const control = useContext(ControlContext);
  if (control) return control;
  throw new Error(`Lacquer: ${part} must be inside a DateField, TimeField, DateTimeField or one of the pickers.`);
}

/** `endName` says which end of a range the sections hold. */
export const SectionsContext = createContext<(DateFieldState & { endName?: string; describedBy?: string }) | null>(
  null,
);
