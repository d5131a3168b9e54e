'use client';
import { Meter as Base } from '@base-ui/react/meter';
import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import { part } from '../../core/part.js';
import { localeText } from '../../shared/text/locale-text.js';
import { gaugeParts, type GaugeProps } from '../progress/family.js';
import fieldStyles from '../../shared/control/field.module.css';
import readout from '../../shared/control/readout.module.css';
import styles from './meter.module.css';

const parts = gaugeParts('meter', Base.Root, Base.Track, Base.Indicator, styles.part);

export interface MeterProps extends Omit<Base.Root.Props, 'value'>, GaugeProps {
  /** The quantity. `null` shows an empty track. */
  value: number | null;
}

/** A quantity within a known range, such as disk use. Name it with a `MeterLabel` or `aria-label`. */
export const Meter = parts.Root as ForwardRefExoticComponent<MeterProps & RefAttributes<HTMLDivElement>>;

export type MeterTrackProps = Base.Track.Props;

/** The whole range. It draws an indicator unless it has children. */
export const MeterTrack = parts.Track;

export type MeterIndicatorProps = Base.Indicator.Props;

/** The filled part of the track. */
export const MeterIndicator = parts.Indicator;

export type MeterLabelProps = Base.Label.Props;

/** The name, above the track. */
export const MeterLabel = part(Base.Label, 'meter-label', fieldStyles.label);

export type MeterValueProps = Base.Value.Props;

/** The value as text, in the theme's locale. */
export const MeterValue = part(Base.Value, 'meter-value', readout.value, localeText);
