'use client';
import { Field as Base } from '@base-ui/react/field';
import { part } from '../../core/part.js';
import styles from '../../shared/control/field.module.css';

export type FieldLabelProps = Base.Label.Props;

/** The control's name. It may also enclose a checkbox, radio or switch. */
export const FieldLabel = part(Base.Label, 'field-label', styles.label);

export type FieldDescriptionProps = Base.Description.Props;

/** Help that is always shown, and is read out with the control. */
export const FieldDescription = part(Base.Description, 'field-description', styles.description);

export type FieldItemProps = Base.Item.Props;

/** One option of a checkbox or radio group, with a label and description of its own. */
export const FieldItem = part(Base.Item, 'field-item', styles.root);

export type FieldValidityProps = Base.Validity.Props;

/** Calls its child with the field's validity, for feedback of your own. */
export const FieldValidity = Base.Validity;
