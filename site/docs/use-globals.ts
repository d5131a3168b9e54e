import { DocsContext } from '@storybook/addon-docs/blocks';
import { useContext, useEffect, useState } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { globalDefaults } from '../theme-decorator.tsx';

export type Globals = typeof globalDefaults;

/** What the toolbar has chosen. */
export function useGlobals(): Globals {
  const { channel } = useContext(DocsContext);
  const [globals, setGlobals] = useState<Partial<Globals>>(() => channel.last(GLOBALS_UPDATED)?.[0].globals ?? {});

  useEffect(() => {
    const update = (event: { globals: Globals }): void => setGlobals(event.globals);
    channel.on(GLOBALS_UPDATED, update);
    return () => channel.off(GLOBALS_UPDATED, update);
  }, [channel]);

  const { scheme, direction, density } = { ...globalDefaults, ...globals };
  return { scheme, direction, density };
}
