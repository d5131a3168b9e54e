import { forwardRef, type ForwardRefExoticComponent, type RefAttributes } from 'react';
import { useElement, type ElementProps } from './element.js';
import { named } from './part.js';
import { slot } from './slot.js';
import styles from './icon.module.css';

/** The props of every icon: those of an `<svg>`. */
export type IconProps = ElementProps<'svg'>;

/** The props of a stroked drawing on the icons' 24-unit grid. */
export function drawing(path: string): object {
  return {
    viewBox: '0 0 24 24',
    fill: 'none',
    stroke: 'currentColor',
    strokeWidth: 2,
    strokeLinecap: 'round',
    strokeLinejoin: 'round',
    children: <path d={path} />,
  };
}

/** An icon is decorative until it is given a name. */
export function icon(name: string, path: string): ForwardRefExoticComponent<IconProps & RefAttributes<SVGSVGElement>> {
  const Icon = forwardRef<SVGSVGElement, IconProps>(function Icon(props, ref) {
    const meaning = props['aria-label'] || props['aria-labelledby'] ? { role: 'img' } : { 'aria-hidden': true };
    return useElement('svg', slot('icon', styles.icon, drawing(path), meaning, props, { ref }));
  });
  return named(`${name}-icon`, Icon);
}
