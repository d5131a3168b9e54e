import type { CSSProperties, ReactElement } from 'react';
import type { RechartsTheme } from 'recharts';
import { slot } from '../../core/slot.js';
import styles from './chart.module.css';

// Every colour is a var(), so a change of theme needs no render. Where colour is lost, in forced colours and in print,
// the stylesheet switches each mark to the --_dash or --_pattern in its style.

const dashes = ['none', '6 3', '2 3', '10 3 2 3', '12 6', '2 7', '6 2 2 2 2 2', '5 8'];

/** Strokes on a tile of 6 by 6, and the tile's angle. */
const hatches: [path: string, angle: number][] = [
  ['M0 0h6v6H0z', 0],
  ['M0 2h6v2H0z', -45],
  ['M2 2h2v2H2z', 0],
  ['M0 2h6v1H0zM2 0h1v6H2z', 45],
  ['M0 2h6v2H0z', 0],
  ['M0 2h6v1H0z', 45],
  ['M0 2h6v2H0z', 90],
  ['M0 0h3v6h3V3H0z', 0],
];

export interface Paint {
  id: string;
  color: string;
  dash: string;
  hatch: (typeof hatches)[number];
}

/** After eight, the tokens come round again in a deeper shade, and with other dashes and hatches. */
export function paintOf(chartId: string, at: number, color?: string, dash?: string | number): Paint {
  const round = Math.floor(at / 8);
  const token = `var(--color-chart-${(at % 8) + 1})`;
  const shade = round % 2 ? `color-mix(in oklab, ${token} 60%, var(--color-foreground))` : token;
  return {
    id: `${chartId}-${at}`,
    color: `var(--_forced, ${color || shade})`,
    dash: String(dash ?? dashes[(at + round) % 8]),
    hatch: hatches[(at + round) % 8],
  };
}

export const dashed = ({ dash }: Paint) => ({ '--_dash': dash }) as CSSProperties;

export const hatched = ({ id, color }: Paint) => ({ '--_pattern': `url(#${id})`, '--_edge': color }) as CSSProperties;

/** Outside Recharts' drawing, since the legend shows without it. */
export function Patterns({ paints }: { paints: Paint[] }): ReactElement {
  return (
    <svg aria-hidden width={0} height={0} style={{ position: 'absolute' }}>
      {paints.map(({ id, color, hatch: [path, angle] }) => (
        <pattern
          key={id}
          id={id}
          width={6}
          height={6}
          patternUnits="userSpaceOnUse"
          patternTransform={`rotate(${angle})`}
        >
          <path d={path} fill={color} />
        </pattern>
      ))}
    </svg>
  );
}

export interface SwatchProps {
  paint: Paint;
  /** Whether it stands for a line, and the dashes that the line always has. */
  line?: { strokeDasharray?: string | number };
}

export function Swatch({ paint, line }: SwatchProps): ReactElement {
  return (
    <svg aria-hidden {...slot('chart-swatch', styles.swatch, line && { className: styles.lineSwatch })}>
      {line ? (
        <line x2="100%" y1="50%" y2="50%" stroke={paint.color} strokeWidth={2.5} style={dashed(paint)} {...line} />
      ) : (
        <rect width="100%" height="100%" rx={2} fill={paint.color} style={hatched(paint)} />
      )}
    </svg>
  );
}

/** The look of the Recharts parts that an app adds as children. */
export const rechartsTheme: RechartsTheme = {
  typography: { color: 'currentColor' },
  graphicalItems: [{ stroke: 'currentColor', fill: 'currentColor' }],
  axis: { stroke: 'currentColor' },
  grid: { stroke: 'var(--_grid)' },
  reference: { stroke: 'currentColor', strokeDasharray: '4 4', fill: 'var(--_grid)', fillOpacity: 0.5 },
  errorBar: { stroke: 'currentColor' },
  barBackground: { fill: 'var(--_grid)' },
  brush: { stroke: 'currentColor', fill: 'transparent' },
  pageBackground: 'var(--color-background)',
};
