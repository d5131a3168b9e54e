'use client';
import { forwardRef, type ElementType } from 'react';
import { hasPart } from '../../core/children.js';
import { cx } from '../../core/merge.js';
import { named, part } from '../../core/part.js';
import { slot, userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { localeText } from '../../shared/text/locale-text.js';
import { useNumberProps } from '../../shared/control/number-props.js';
import type { Meter as Base } from '@base-ui/react/meter';
import tones from '../../shared/text/tone.module.css';
import styles from './progress.module.css';
import readout from '../../shared/control/readout.module.css';

interface GaugeSlots {
  /** The whole range, unless the children have a track. */
  track: SlotOf<typeof Base.Track>;
  /** The filled part of that track. */
  indicator: SlotOf<typeof Base.Indicator>;
}

export interface GaugeProps extends SlotStyling<GaugeSlots> {
  /**
   * The indicator's colour.
   * @default 'primary'
   */
  variant?: 'primary' | 'info' | 'success' | 'warning' | 'destructive';
}

/** The root, track and indicator that Progress and Meter share. `className` goes on each. */
export function gaugeParts<Track extends ElementType, Indicator extends ElementType>(
  family: string,
  BaseRoot: ElementType,
  BaseTrack: Track,
  BaseIndicator: Indicator,
  className?: string,
): { Root: ElementType; Track: Track; Indicator: Indicator } {
  const Indicator: ElementType = part(BaseIndicator, `${family}-indicator`, cx(styles.indicator, className));
  const Track: ElementType = part(BaseTrack, `${family}-track`, cx(styles.track, className), {
    children: <Indicator />,
  });

  const Root = forwardRef<HTMLDivElement, GaugeProps & Pick<Base.Root.Props, 'children' | 'locale'>>(
    function Root(allProps, ref) {
      const { variant = 'primary', classNames, slotProps, children, ...props } = useNumberProps(allProps);
      const { loading } = useTheme().messages;
      // Base UI would say "indeterminate progress" in every language.
      const isUnknown = family === 'progress' && !Number.isFinite((props as Partial<Base.Root.Props>).value);
      const spoken: object = isUnknown && loading ? { getAriaValueText: () => loading } : {};
      const own = { ...localeText, ...spoken, 'data-variant': variant, value: null };
      const styling = { classNames, slotProps };
      return (
        <BaseRoot
          {...slot(`${family}-root`, cx(tones.tone, readout.root, styles.root, className), own, props)}
          ref={ref}
        >
          {wrapText(children)}
          {!hasPart(children, Track) && (
            <Track {...userSlot(styling, 'track')}>
              <Indicator {...userSlot(styling, 'indicator')} />
            </Track>
          )}
        </BaseRoot>
      );
    },
  );
  return { Root: named(family, Root), Track: Track as Track, Indicator: Indicator as Indicator };
}
