'use client';
import { createContext } from 'react';
import type { AnySlotStyling } from '../../core/slot.js';

/** What `Slider` hands to a `SliderControl` that draws its own parts. */
export const SliderContext = createContext<AnySlotStyling & { thumbs: object[] }>({ thumbs: [] });
