'use client';
import { createContext } from 'react';

/** What the root is told, and its parts need in order to take their places. */
export const LayoutContext = createContext({ side: 'bottom', snaps: false });
