import { ColorPicker } from 'lacquer-ui/color';
import { useMemo, type ReactElement } from 'react';
import { opacityOf, toHex } from './values.ts';

interface ColorInputProps {
  label: string;
  /** Any CSS colour. */
  value: string;
  withAlpha?: boolean;
  /** Gets hex. */
  onChange: (value: string) => void;
}

/** A swatch that opens a colour picker. */
export function ColorInput({ label, value, withAlpha = false, onChange }: ColorInputProps): ReactElement {
  // A variable may come to a long formula, or to `currentcolor`.
  const hex = useMemo(() => {
    const alpha = withAlpha ? Math.round(opacityOf(value) * 255) : 255;
    return toHex(value) + (alpha < 255 ? alpha.toString(16).padStart(2, '0') : '');
  }, [value, withAlpha]);
  return (
    <ColorPicker
      aria-label={label}
      size="sm"
      withInput={false}
      withAlpha={withAlpha}
      value={hex}
      onValueChange={(next) => next && onChange(next)}
    />
  );
}
