'use client';
import { Separator as Base } from '@base-ui/react/separator';
import { part } from '../../core/part.js';
import styles from './separator.module.css';

export type SeparatorProps = Base.Props;

/** A hairline between groups of content. A vertical one fills the height of its flex row. */
export const Separator = part(Base, 'separator-root', styles.root);
