export const variableKinds = ['color', 'length', 'number', 'time', 'shadow', 'font', 'other'] as const;

export type VariableKind = (typeof variableKinds)[number];

/** One entry of `lacquer-ui/variables.json`. */
export interface Variable {
  name: string;
  /** The family's folder name, or `global` for a token. */
  family: string;
  kind: VariableKind;
  default: string;
  description: string;
}
