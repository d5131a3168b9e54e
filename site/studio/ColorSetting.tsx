import type { ReactElement } from 'react';
import { ColorInput } from '../playground/ColorInput.tsx';
import { toHex } from '../playground/values.ts';
import { TextSetting } from './Setting.tsx';

interface ColorSettingProps {
  label: string;
  /** The colour in force. */
  color: string;
  /** Whether someone chose it. If not, the box is empty. */
  isSet: boolean;
  /** Gets empty text for the default, and throws if the text cannot be used. */
  onChange: (text: string) => void;
}

/** A colour, typed or picked. */
export function ColorSetting({ label, color, isSet, onChange }: ColorSettingProps): ReactElement {
  return (
    <TextSetting
      label={label}
      placeholder="Default"
      value={isSet ? toHex(color) : ''}
      onChange={onChange}
      beside={(choose) => <ColorInput label={`${label} picker`} value={color} onChange={choose} />}
    />
  );
}
