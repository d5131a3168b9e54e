'use client';
import { createContext } from 'react';

/** The name of each slide that is showing. */
export const SlideNames = createContext<ReadonlyMap<Element | null, string> | undefined>(undefined);
