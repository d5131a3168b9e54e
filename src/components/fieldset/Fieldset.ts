'use client';
import { Fieldset as Base } from '@base-ui/react/fieldset';
import { part } from '../../core/part.js';
import styles from './fieldset.module.css';

export type FieldsetProps = Base.Root.Props;

/** Fields or options under one legend. `disabled` reaches all of them. */
export const Fieldset = part(Base.Root, 'fieldset-root', styles.root);

export type FieldsetLegendProps = Base.Legend.Props;

/** The name of a `Fieldset`. Inside a `Field`, where it names one control, it looks like a label. */
export const FieldsetLegend = part(Base.Legend, 'fieldset-legend', styles.legend);
