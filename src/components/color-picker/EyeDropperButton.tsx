'use client';
import { useEffect, useRef, type ReactElement } from 'react';
import type { Color } from 'react-stately/Color';
import { Element } from '../../core/element.js';
import { icon } from '../../core/icon.js';
import { innerSlots } from '../../core/slot.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { readColor } from './color.js';
import type { ColorStyling } from './props.js';

/** Only Chromium has it, and TypeScript does not know it. */
type EyeDropper = new () => { open: (options: { signal: AbortSignal }) => Promise<{ sRGBHex: string }> };

const PipetteIcon = icon('pipette', 'M11 7l6 6M13 9l4.5-4.5a1.4 1.4 0 0 1 2 2L15 11M12 8l-7.5 7.5L4 20l4.5-.5L16 12');

interface Props {
  onPick: (color: Color) => void;
  label: string;
  styling: ColorStyling;
  disabled: boolean;
}

/** Takes a colour from anywhere on the screen. In a browser that cannot, it is not there. */
export function EyeDropperButton({ onPick, label, styling, disabled }: Props): ReactElement | null {
  const picking = useRef<AbortController | null>(null);
  useEffect(() => () => picking.current?.abort(), []);
  const Dropper = (globalThis as { EyeDropper?: EyeDropper }).EyeDropper;
  if (!Dropper) return null;

  const onClick = (): void => {
    picking.current = new AbortController();
    new Dropper().open({ signal: picking.current.signal }).then(
      ({ sRGBHex }) => {
        const color = readColor(sRGBHex);
        if (color) onPick(color);
      },
      // The user pressed Escape.
      () => {},
    );
  };
  const own = { type: 'button', 'aria-label': label, disabled, onClick, children: <PipetteIcon /> };
  const props = innerSlots('color-picker', styling)('eyeDropper', undefined, buttonLook('outline', 'icon-sm'), own);
  return <Element tag="button" props={props} state={{ disabled }} />;
}
