import type { InputGroupInputProps, InputGroupProps } from './InputGroup.js';

/** The props of a ready-made group with an input of one `type`: these three are the box's, and the rest the input's. */
export type BoxedInputProps = Omit<InputGroupInputProps, 'size' | 'type' | 'className' | 'style'> &
  Pick<InputGroupProps, 'size' | 'className' | 'style'>;
