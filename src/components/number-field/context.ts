'use client';
import { createContext } from 'react';
import type { ControlSize } from '../../shared/control/input-look.js';

/** What `NumberField` hands to its parts. */
export const NumberFieldContext = createContext<{ size?: ControlSize; input?: object }>({});
