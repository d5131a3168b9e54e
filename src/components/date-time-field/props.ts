export interface ClockProps {
  /**
   * A zone such as `Europe/Paris`, whose clocks the control shows. Values are then instants,
   * such as `2026-04-03T14:30:00+02:00`, and may be given at any offset.
   */
  timeZone?: string | null;
  /**
   * The last section. With `second`, values are written `2026-04-03T14:30:05`.
   * @default 'minute'
   */
  granularity?: 'minute' | 'second';
  /** Whether the clock shows 12 or 24 hours. The locale decides by default; values always have 24. */
  hourCycle?: 12 | 24;
}
