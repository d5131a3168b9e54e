'use client';
import { createContext } from 'react';

export interface SelectData {
  /** Options, and groups of them. */
  items?: readonly unknown[];
  /** A chosen value that has no label. Found only in development. */
  unlabelled?: unknown;
}

export const SelectContext = createContext<SelectData>({});
