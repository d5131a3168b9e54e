import styles from './choice.module.css';

export interface ChoiceGroupProps {
  /**
   * Whether the options stand in a column, or in a row that wraps.
   * @default 'vertical'
   */
  orientation?: 'vertical' | 'horizontal';
}

/** The props that give a checkbox, radio or switch its box, target and states. */
export const choiceLook = { className: styles.choice };

/** The props that lay out a group of checkboxes or radios. */
export function choiceGroupLook(orientation: ChoiceGroupProps['orientation'] = 'vertical'): object {
  return { className: styles.group, 'data-orientation': orientation };
}
