'use client';
import { Progress as Base } from '@base-ui/react/progress';
import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import { part } from '../../core/part.js';
import { localeText } from '../../shared/text/locale-text.js';
import { gaugeParts, type GaugeProps } from './gauge.js';
import fieldStyles from '../../shared/control/field.module.css';
import readout from '../../shared/control/readout.module.css';

const parts = gaugeParts('progress', Base.Root, Base.Track, Base.Indicator);

export interface ProgressProps extends Omit<Base.Root.Props, 'value'>, GaugeProps {
  /**
   * How far the task has come, or `null` while that is unknown.
   * @default null
   */
  value?: number | null;
}

/** How far a task has come. Name it with a `ProgressLabel` or `aria-label`. */
export const Progress = parts.Root as ForwardRefExoticComponent<ProgressProps & RefAttributes<HTMLDivElement>>;

export type ProgressTrackProps = Base.Track.Props;

/** The whole range. It draws an indicator unless it has children. */
export const ProgressTrack = parts.Track;

export type ProgressIndicatorProps = Base.Indicator.Props;

/** The filled part of the track. */
export const ProgressIndicator = parts.Indicator;

export type ProgressLabelProps = Base.Label.Props;

/** The name, above the track. */
export const ProgressLabel = part(Base.Label, 'progress-label', fieldStyles.label);

export type ProgressValueProps = Base.Value.Props;

/** The value as text, in the theme's locale. */
export const ProgressValue = part(Base.Value, 'progress-value', readout.value, localeText);
