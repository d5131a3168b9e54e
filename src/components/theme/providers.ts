'use client';
import { CSPProvider as BaseCSPProvider } from '@base-ui/react/csp-provider';
import { DirectionProvider as BaseDirectionProvider } from '@base-ui/react/direction-provider';

export type CSPProviderProps = BaseCSPProvider.Props;

/** Gives a nonce to the few style and script elements that Base UI renders, or turns the style elements off. */
export const CSPProvider = BaseCSPProvider;

export type DirectionProviderProps = BaseDirectionProvider.Props;

/** Tells components the reading direction, where the page sets `dir` itself. `Theme`'s `dir` does both. */
export const DirectionProvider = BaseDirectionProvider;
