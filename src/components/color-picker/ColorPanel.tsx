'use client';
import { useDirection } from '@base-ui/react/direction-provider';
import type { ReactElement } from 'react';
import { I18nProvider, isRTL } from 'react-aria/I18nProvider';
import type { Color } from 'react-stately/Color';
import { useTheme } from '../../core/theme-context.js';
import { Stack } from '../stack/index.js';
import { ColorArea, ColorSlider } from './channels.js';
import { EyeDropperButton } from './EyeDropperButton.js';
import type { ColorMessages, ColorPickerProps, ColorStyling } from './props.js';
import { Swatches } from './Swatches.js';
import type { ColorModel } from './use-color.js';

interface Props extends Pick<ColorPickerProps, 'swatches' | 'withAlpha' | 'withEyeDropper'> {
  model: ColorModel;
  messages: ColorMessages;
  styling: ColorStyling;
  disabled: boolean;
}

/** React Aria takes its direction from the locale's script, and we take it from the theme. */
function useDirectedLocale(): string {
  const { locale = 'en-US' } = useTheme();
  const rtl = useDirection() === 'rtl';
  return isRTL(locale) === rtl ? locale : new Intl.Locale(locale, { script: rtl ? 'Arab' : 'Latn' }).toString();
}

/** What a colour picker's popup holds. */
export function ColorPanel({
  model,
  messages,
  styling,
  swatches,
  withAlpha,
  withEyeDropper,
  disabled,
}: Props): ReactElement {
  const { color, move, pick } = model;
  // Nothing would be seen of a change to a clear colour.
  const alpha = color.getChannelValue('alpha') || 1;
  const shared = { styling, disabled, color, onChange: (next: Color) => move(next.withChannelValue('alpha', alpha)) };
  return (
    <I18nProvider locale={useDirectedLocale()}>
      <ColorArea {...shared} label={messages.colorArea ?? 'Saturation and brightness'} />
      <Stack direction="row">
        <Stack style={{ flex: 1 }}>
          <ColorSlider {...shared} channel="hue" label={messages.colorHue ?? 'Hue'} />
          {withAlpha && (
            <ColorSlider {...shared} channel="alpha" label={messages.colorAlpha ?? 'Opacity'} onChange={move} />
          )}
        </Stack>
        {withEyeDropper && (
          <EyeDropperButton
            {...{ styling, disabled }}
            label={messages.colorEyeDropper ?? 'Pick a color from the screen'}
            onPick={(next) => pick(next.withChannelValue('alpha', alpha))}
          />
        )}
      </Stack>
      {swatches && swatches.length > 0 && (
        <Swatches
          {...{ swatches, styling, disabled, withAlpha }}
          label={messages.colorSwatches ?? 'Swatches'}
          hex={model.hex}
          onPick={pick}
        />
      )}
    </I18nProvider>
  );
}
