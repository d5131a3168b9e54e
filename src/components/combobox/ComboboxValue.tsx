'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { useContext, type ReactElement, type ReactNode } from 'react';
import { wrapText } from '../../core/text.js';
import { listLabels } from '../../shared/list/chosen-text.js';
import { chosenOf } from '../../shared/list/options.js';
import { DataContext } from './context.js';

export type ComboboxValueProps = Base.Value.Props;

/** Returns what to show for a value: the labels of what is chosen, or the placeholder. */
export function useChosenText(placeholder: ReactNode): (value: unknown) => ReactNode {
  const { multiple, labelOf = String } = useContext(DataContext);
  return (value) => {
    const chosen = chosenOf(value, multiple, true);
    return chosen.length > 0 ? listLabels(chosen.map(labelOf)) : (!multiple && labelOf(null)) || placeholder;
  };
}

/** The label of what is chosen. A function as its child gets the value and returns what to show. */
export function ComboboxValue({ children, placeholder }: ComboboxValueProps): ReactElement {
  const chosenText = useChosenText(placeholder);
  const show = children ?? chosenText;
  return <Base.Value>{(value) => wrapText(typeof show === 'function' ? show(value) : show)}</Base.Value>;
}
