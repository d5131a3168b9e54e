'use client';
import { Radio as Base } from '@base-ui/react/radio';
import { forwardRef, useContext, useReducer } from 'react';
import { Element } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { useFormReset } from '../../shared/control/reset.js';
import { nullStandIn, UnsetContext } from '../radio-group/family.js';

/**
 * A radio with no look: a button that is named by its content. Outside a `FieldItem`, Base UI gives each radio the
 * field's label and id, so that a press on that label would choose the first.
 */
export const BareRadio = forwardRef<HTMLElement, Base.Root.Props<unknown>>(function BareRadio(
  { id, render, ...props },
  ref,
) {
  // A reset moves the hidden inputs even if the group's value stays. Rendering puts them back.
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const inputRef = useFormReset(() => rerender());
  const standIn = useContext(UnsetContext) && props.value === null ? nullStandIn : undefined;
  const own = { id, render, 'aria-labelledby': props['aria-labelledby'] };
  return (
    <Base.Root
      {...merge({ inputRef, nativeButton: true }, props, standIn, { ref })}
      render={(given, state) => <Element tag="button" props={{ ...given, ...own }} state={state} />}
    />
  );
});
