'use client';
import { createContext } from 'react';
import type { Readers } from '../../shared/list/stored.js';
import type { Options } from './use-options.js';

export interface SelectData extends Options, Pick<Readers, 'itemToStringLabel'> {
  multiple?: boolean;
  /** Whether `''` is chosen and is an option's value. Base UI takes it for no choice. */
  choseEmpty?: boolean;
}

export const SelectContext = createContext<SelectData>({ storedOf: ({ value }) => value, optionOf: () => undefined });
