import {
  Children,
  Fragment,
  isValidElement,
  version,
  type AriaAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';

export interface ChildProps extends AriaAttributes {
  id?: string;
  ref?: Ref<HTMLElement>;
  children?: ReactNode;
}

/** The one element in `children`, and its props with its ref. `toArray` unwraps what a Server Component sends. */
export function readChild(children: ReactNode): [ReactElement, ChildProps] {
  const [child, ...others] = Children.toArray(children);
  if (!isValidElement<ChildProps>(child) || child.type === Fragment || others.length > 0) {
    throw new Error('Lacquer: Hint needs exactly one element as its child. Wrap text or several elements in a <span>.');
  }
  const ref = version.startsWith('18.') ? (child as ChildProps).ref : child.props.ref;
  return [child, { ...child.props, ref: ref ?? undefined }];
}

/** The text that can be read from nodes without rendering them. */
export function textOf(nodes: ReactNode): string {
  if (typeof nodes === 'string') return nodes;
  return Children.toArray(nodes)
    .map((node) => {
      if (isValidElement<ChildProps>(node)) return textOf(node.props.children);
      return typeof node === 'object' ? '' : node;
    })
    .join('');
}
