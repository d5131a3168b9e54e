'use client';
import { createContext } from 'react';

export type AvatarSize = 'xs' | 'sm' | 'md' | 'lg' | 'xl';

/** The size that a group gives its avatars. */
export const AvatarSizeContext = createContext<AvatarSize>('md');
