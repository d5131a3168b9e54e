'use client';
import { Toggle } from '@base-ui/react/toggle';
import { ToggleGroup } from '@base-ui/react/toggle-group';
import { useMemo, type ReactElement } from 'react';
import { useLocale } from 'react-aria/I18nProvider';
import type { Color } from 'react-stately/Color';
import { innerSlots } from '../../core/slot.js';
import { warn } from '../../core/warn.js';
import { controlButtonLook } from '../../shared/control/input-look.js';
import { CheckIcon } from '../icons/index.js';
import { readColor, toHex } from './color.js';
import type { ColorPickerProps, ColorStyling } from './props.js';
import styles from './color-picker.module.css';

interface Props {
  swatches: NonNullable<ColorPickerProps['swatches']>;
  hex: string | null;
  onPick: (color: Color) => void;
  label: string;
  styling: ColorStyling;
  disabled: boolean;
  withAlpha?: boolean;
}

/** The tick's colour, over the swatch and the chequers behind it. */
function inkOn(color: Color): string {
  const [red, green, blue] = (['red', 'green', 'blue'] as const).map((channel) => color.getChannelValue(channel));
  return (255 - 0.3 * red - 0.59 * green - 0.11 * blue) * color.getChannelValue('alpha') > 110 ? 'white' : 'black';
}

/** The swatches that are colours, each once, by their hex. */
function readAll(swatches: Props['swatches'], withAlpha?: boolean): Map<string, { color: Color; label?: string }> {
  return new Map(
    swatches.flatMap((swatch) => {
      const { value, label } = swatch && typeof swatch === 'object' ? swatch : { value: swatch, label: undefined };
      const color = readColor(String(value));
      if (process.env.NODE_ENV !== 'production' && !color) {
        warn(`The swatch "${value}" is no colour, so it is left out. Give one such as "#2563eb".`);
      }
      return color ? [[toHex(color, withAlpha), { color, label }] as const] : [];
    }),
  );
}

/** Ready-made colours, as one tab stop. */
export function Swatches({ swatches, hex, onPick, label, styling, disabled, withAlpha }: Props): ReactElement {
  const { locale } = useLocale();
  const inner = innerSlots('color-picker', styling);
  const all = useMemo(() => readAll(swatches, withAlpha), [swatches, withAlpha]);
  return (
    <ToggleGroup {...inner('swatches', styles.swatches, { 'aria-label': label, disabled, value: hex ? [hex] : [] })}>
      {[...all].map(([value, { color, label: name }]) => {
        const own = {
          value,
          title: name,
          'aria-label': name ?? `${color.getColorName(locale)}, ${value}`,
          style: { color: value },
          onPressedChange: () => onPick(color),
        };
        return (
          <Toggle key={value} {...inner('swatch', styles.paint, controlButtonLook, own)}>
            {value === hex && <CheckIcon style={{ color: inkOn(color) }} />}
          </Toggle>
        );
      })}
    </ToggleGroup>
  );
}
