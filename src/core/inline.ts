import { createElement, type ElementType, type ReactElement, type Ref } from 'react';

type Forwarding = { render?: (props: object, ref: unknown) => ReactElement };

/**
 * `<Part {...props} ref={ref} />`, run as part of the calling component, which saves React a component
 * and two copies of the props. That tells in long lists. It runs `Part`'s hooks, so call it as a hook:
 * always, and with the same `Part`. A part that is no `forwardRef` is rendered in the usual way.
 */
export function useInline(Part: ElementType, props: object, ref: Ref<unknown> | Ref<never> = null): ReactElement {
  const { render } = Part as Forwarding;
  return render ? render(props, ref) : createElement(Part, { ...props, ref });
}
