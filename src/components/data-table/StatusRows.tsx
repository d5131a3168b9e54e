'use client';
import type { ReactElement, ReactNode } from 'react';
import { slot } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { tableClasses } from '../table/family.js';
import { Skeleton } from '../skeleton/index.js';
import type { Placement } from './BodyRow.js';
import type { Track } from './tracks.js';
import styles from './data-table.module.css';

interface WideRowProps {
  /** The `data-slot` of the content. */
  name: string;
  className: string;
  tracks: Track[];
  placement?: Placement;
  height?: number | string;
  role?: string;
  children: ReactNode;
}

/** A row of one cell, whose content stays in view when the table scrolls sideways. */
export function WideRow({ name, className, tracks, placement, height, role, children }: WideRowProps): ReactElement {
  return (
    <tr {...slot('table-row', undefined, placement)}>
      <td
        {...slot('table-cell', `${tableClasses.cell} ${styles.wide}`)}
        colSpan={tracks.length}
        style={{ blockSize: height }}
      >
        <div {...slot(name, className, { role })}>{wrapText(children)}</div>
      </td>
    </tr>
  );
}

interface SkeletonRowsProps {
  tracks: Track[];
  count: number;
  /** Their height together, if it is that of the rows that they replace. */
  height?: number;
}

export function SkeletonRows({ tracks, count, height }: SkeletonRowsProps): ReactNode {
  const props = { 'aria-hidden': true, style: { blockSize: height && height / count } };
  return Array.from({ length: count }, (_, index) => (
    <tr key={index} {...slot('data-table-skeleton', undefined, props)}>
      {tracks.map((track) => (
        <td key={track.key} data-slot="table-cell" {...track.props}>
          {track.column && <Skeleton shape="text" />}
        </td>
      ))}
    </tr>
  ));
}
