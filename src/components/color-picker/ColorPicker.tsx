'use client';
import { Field } from '@base-ui/react/field';
import { forwardRef } from 'react';
import { merge } from '../../core/merge.js';
import { useTheme } from '../../core/theme-context.js';
import { ColorField, type InputProps } from './ColorField.js';
import { ColorPanel } from './ColorPanel.js';
import type { ColorMessages, ColorPickerProps } from './props.js';
import { useColor } from './use-color.js';

/** A field that takes any CSS colour, with a swatch that opens an area, sliders, swatches and the eyedropper. */
export const ColorPicker = forwardRef<HTMLDivElement, ColorPickerProps>(function ColorPicker(
  {
    value,
    defaultValue,
    onValueChange,
    swatches,
    withAlpha = true,
    withEyeDropper = true,
    messages: own,
    id,
    name,
    form,
    required,
    disabled,
    readOnly,
    ...props
  },
  ref,
) {
  const messages: ColorMessages = merge(useTheme().messages, own);
  const [model, resetRef] = useColor({ value, defaultValue, onValueChange }, withAlpha);
  const styling = { classNames: props.classNames, slotProps: props.slotProps };
  return (
    <Field.Control
      {...{ id, name, form, required, disabled, readOnly }}
      // Field validates again only when this changes.
      value={model.unreadable ? model.text : model.value}
      render={(input: InputProps, { valid }) => (
        <ColorField {...{ model, input, messages, props, resetRef }} rootRef={ref} fieldInvalid={valid === false}>
          <ColorPanel
            {...{ model, messages, styling, swatches, withAlpha, withEyeDropper }}
            disabled={Boolean(input.disabled || readOnly)}
          />
        </ColorField>
      )}
    />
  );
});
