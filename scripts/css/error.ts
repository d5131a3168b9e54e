import type { Node } from 'postcss';

/** An error with the file and line. PostCSS's own would print the whole stylesheet with it. */
export function errorAt(node: Node, message: string): Error {
  return new Error(node.error(message).message);
}
