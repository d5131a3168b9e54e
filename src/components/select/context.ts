'use client';
import { createContext, type RefObject } from 'react';
import type { Readers } from '../../shared/list/stored.js';
import type { Options } from './use-options.js';

export interface SelectData extends Options, Pick<Readers, 'itemToStringLabel'> {
  multiple?: boolean;
  /** Whether `''` is chosen and is an option's value. Base UI takes it for no choice. */
  choseEmpty?: boolean;
  triggerRef?: RefObject<HTMLButtonElement | null>;
}

export const SelectContext = createContext<SelectData>({ storedOf: ({ value }) => value, optionOf: () => undefined });
