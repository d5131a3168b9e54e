import type { MouseEvent } from 'react';

/** Moves focus without writing to the address, which a hash router would take for a route. */
export const skipProps: object = {
  onClick(event: MouseEvent<HTMLAnchorElement>): void {
    const main = event.currentTarget.parentElement?.querySelector<HTMLElement>('[data-slot="app-shell-main"]');
    if (!main) return;
    event.preventDefault();
    main.focus();
  },
};
