'use client';
import { useRef, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { useLocale } from 'react-aria/I18nProvider';
import { useColorArea } from 'react-aria/useColorArea';
import { useColorSlider } from 'react-aria/useColorSlider';
import type { Color } from 'react-stately/Color';
import { useColorAreaState } from 'react-stately/useColorAreaState';
import { useColorSliderState } from 'react-stately/useColorSliderState';
import { Element } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { innerSlots } from '../../core/slot.js';
import { toHex } from './color.js';
import type { ColorStyling } from './props.js';
import styles from './color-picker.module.css';

interface Props {
  color: Color;
  onChange: (color: Color) => void;
  label: string;
  styling: ColorStyling;
  disabled: boolean;
}

function thumb(styling: ColorStyling, props: object, color: string, children: ReactNode): ReactElement {
  const inner = innerSlots('color-picker', styling);
  return (
    <Element tag="div" props={inner('thumb', cx(styles.paint, styles.thumb), props, { style: { color }, children })} />
  );
}

/** React Aria's props for an area or a track, less a group that would repeat the name, and with paint that a class can beat. */
function surface({ style: { background, ...style } = {}, ...props }: HTMLAttributes<HTMLElement>): object {
  return { ...props, role: undefined, 'aria-label': undefined, style: { ...style, '--_paint': background } };
}

export function ColorArea({ color, onChange, label, styling, disabled }: Props): ReactElement {
  const containerRef = useRef<HTMLElement>(null);
  const inputXRef = useRef<HTMLInputElement>(null);
  const inputYRef = useRef<HTMLInputElement>(null);
  const options = {
    value: color,
    onChange,
    xChannel: 'saturation',
    yChannel: 'brightness',
    isDisabled: disabled,
  } as const;
  const area = useColorArea({ ...options, containerRef, inputXRef, inputYRef }, useColorAreaState(options));
  const inputs = (
    <>
      <input {...area.xInputProps} aria-label={label} ref={inputXRef} />
      <input {...area.yInputProps} aria-label={label} ref={inputYRef} />
    </>
  );
  const own = { ref: containerRef, children: thumb(styling, area.thumbProps, toHex(color, false), inputs) };
  return (
    <Element
      tag="div"
      props={innerSlots('color-picker', styling)('area', styles.area, surface(area.colorAreaProps), own)}
    />
  );
}

export function ColorSlider({
  channel,
  color,
  onChange,
  label,
  styling,
  disabled,
}: Props & { channel: 'hue' | 'alpha' }): ReactElement {
  const trackRef = useRef<HTMLElement>(null);
  const inputRef = useRef<HTMLInputElement>(null);
  const options = { value: color, onChange, channel, isDisabled: disabled, 'aria-label': label };
  const state = useColorSliderState({ ...options, locale: useLocale().locale });
  const { trackProps, thumbProps, inputProps } = useColorSlider({ ...options, trackRef, inputRef }, state);
  const input = <input {...inputProps} aria-label={label} aria-labelledby={undefined} ref={inputRef} />;
  const own = {
    ...surface(trackProps),
    ref: trackRef,
    children: thumb(styling, thumbProps, toHex(state.getDisplayColor()), input),
  };
  return (
    <Element tag="div" props={innerSlots('color-picker', styling)(channel, cx(styles.paint, styles.track), own)} />
  );
}
