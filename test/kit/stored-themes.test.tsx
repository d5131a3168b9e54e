import { render } from '@testing-library/react';
import { wcagContrast } from 'culori';
import * as L from 'lacquer-ui';
import { importTheme, themeToCss } from 'lacquer-ui/theming';
import { describe, expect, test } from 'vitest';
import { decodeTheme } from '../../src/theming/link.ts';
import { defaultValue } from '../../src/theming/theme.ts';
import { addStyles, colorOf, css, findSlot, getSlot, paintOver } from '../support/index.ts';

const files = import.meta.glob<string>('../formats/v1/*', { eager: true, query: '?raw', import: 'default' });

/** A stylesheet is used as it was saved. Any other format is opened first. */
function stylesheetOf(name: string, text: string): string {
  if (name.endsWith('.css')) return text;
  if (name === 'link.txt') return themeToCss(decodeTheme(text));
  return themeToCss(name === 'theme.json' ? JSON.parse(text) : importTheme([{ name, text }]).theme);
}

// What the samples set, and the defaults of what they leave to a scheme.
const wanted = {
  light: {
    fill: '#0f766e',
    card: 'oklch(0.99 0.004 180)',
    border: defaultValue('--color-border', 'light')!,
    backdrop: 'hsl(200 50% 10% / 40%)',
    tooltip: 'white',
  },
  dark: {
    fill: '#5eead4',
    card: defaultValue('--color-card', 'dark')!,
    border: 'rgb(94 234 212 / 0.2)',
    backdrop: defaultValue('--color-overlay', 'dark')!,
    tooltip: defaultValue('--color-popover', 'dark')!,
  },
};

const samples = Object.entries(files).map(([path, text]) => [path.split('/').at(-1)!, text]);

describe.each(samples)('the version 1 %s', (name, text) => {
  test.each(['light', 'dark'] as const)('keeps its colours in %s', async (scheme) => {
    addStyles(stylesheetOf(name, text));
    render(
      <L.Theme colorScheme={scheme} className="brand">
        <L.Card>
          <L.Link href="#a">Link</L.Link>
          <L.Button>Go</L.Button>
          <L.Checkbox checked />
          <L.Input autoFocus />
          <L.Tooltip open>
            <L.TooltipTrigger>Help</L.TooltipTrigger>
            <L.TooltipContent>Text</L.TooltipContent>
          </L.Tooltip>
        </L.Card>
        <L.Dialog open>
          <L.DialogContent aria-label="Note" initialFocus={false} />
        </L.Dialog>
      </L.Theme>,
    );
    await findSlot('tooltip-popup');
    await findSlot('dialog-backdrop');
    const { fill, card, border, backdrop, tooltip } = wanted[scheme];
    for (const [slot, property, color] of [
      ['link-root', 'color', fill],
      ['button-root', 'background-color', fill],
      ['checkbox-root', 'background-color', fill],
      ['input-root', 'outline-color', fill],
      ['card-root', 'background-color', card],
      ['card-root', 'border-top-color', border],
      ['dialog-backdrop', 'background-color', backdrop],
      ['tooltip-popup', 'background-color', tooltip],
    ]) {
      const painted = paintOver('gray', css(getSlot(slot), property));
      const gaps = paintOver('gray', color).map((channel, at) => Math.abs(channel - painted[at]));
      expect(Math.max(...gaps), `${property} of ${slot}`).toBeLessThan(2);
    }
    // The token too, which the app's own CSS reads.
    const button = getSlot('button-root');
    for (const label of [css(button, 'color'), colorOf('var(--color-primary-foreground)', getSlot('card-root'))]) {
      expect(wcagContrast(`rgb(${paintOver(fill, label)})`, fill)).toBeGreaterThan(5);
    }
  });
});
