'use client';
import { Slider as Base } from '@base-ui/react/slider';
import { forwardRef, useContext } from 'react';
import { merge } from '../../core/merge.js';
import { part } from '../../core/part.js';
import { slot, userSlot } from '../../core/slot.js';
import { useHydrated } from '../../core/use-hydrated.js';
import { localeText } from '../../shared/text/locale-text.js';
import fieldStyles from '../../shared/control/field.module.css';
import readout from '../../shared/control/readout.module.css';
import { SliderContext } from './context.js';
import styles from './slider.module.css';

export type SliderLabelProps = Base.Label.Props;

/** The slider's name, above its start. */
export const SliderLabel = part(Base.Label, 'slider-label', fieldStyles.label);

export type SliderValueProps = Base.Value.Props;

/** The formatted value, above the slider's end. */
export const SliderValue = part(Base.Value, 'slider-value', readout.value, localeText);

export type SliderTrackProps = Base.Track.Props;

/** The rail. It holds the indicator and the thumbs. */
export const SliderTrack = part(Base.Track, 'slider-track', styles.track);

export type SliderIndicatorProps = Base.Indicator.Props;

/** The filled part of the track. */
export const SliderIndicator = part(Base.Indicator, 'slider-indicator', styles.indicator);

export type SliderThumbProps = Base.Thumb.Props;

/** A handle. A range needs one for each value, each with its `index`. */
export const SliderThumb = forwardRef<HTMLDivElement, SliderThumbProps>(function SliderThumb(props, ref) {
  const own = useContext(SliderContext).thumbs[props.index ?? 0];
  const hydrated = useHydrated();
  // Base UI would add English words to the values of a range. A server may spell the number differently.
  const valueAlone = { getAriaValueText: (formatted: string) => (hydrated ? formatted : '') };
  const valueText = props['aria-valuetext'] ? undefined : valueAlone;
  return <Base.Thumb {...slot('slider-thumb', styles.thumb, own, valueText, props)} ref={ref} />;
});

export type SliderControlProps = Base.Control.Props;

/** The area that is pressed and dragged. Without children it draws the track, the indicator and a thumb for each value. */
export const SliderControl = forwardRef<HTMLDivElement, SliderControlProps>(function SliderControl(props, ref) {
  const slider = useContext(SliderContext);
  return (
    <Base.Control {...slot('slider-control', styles.control, userSlot(slider, 'control'), props, { ref })}>
      {props.children ?? (
        <SliderTrack {...userSlot(slider, 'track')}>
          <SliderIndicator {...userSlot(slider, 'indicator')} />
          {slider.thumbs.map((_, index) => (
            <SliderThumb key={index} {...merge(userSlot(slider, 'thumb'), { index })} />
          ))}
        </SliderTrack>
      )}
    </Base.Control>
  );
});
