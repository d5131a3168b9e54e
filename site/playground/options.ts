import type { Export } from '../../scripts/docs/model.ts';
import type { Variable } from '../../src/theming/variable.ts';

/** A prop that the playground switches. */
export interface Option {
  label: string;
  /** `Part.prop`, for each part on which it has these values. */
  paths: string[];
  values: string[];
}

/** The variants and sizes of the parts that an example names. */
export function optionsOf(parts: Export[], shown: string[]): Option[] {
  return ['variant', 'size'].flatMap((prop) => {
    const byValues = new Map<string, Option>();
    for (const { name, members } of parts.filter((one) => shown.includes(one.name))) {
      const values = members.find((one) => one.name === prop)?.values;
      if (!values) continue;
      const option = byValues.get(values.join()) ?? {
        label: `${name.replace(parts[0].name, '') || name} ${prop}`,
        paths: [],
        values,
      };
      byValues.set(values.join(), { ...option, paths: [...option.paths, `${name}.${prop}`] });
    }
    const options = [...byValues.values()];
    return options.length === 1 ? [{ ...options[0], label: prop[0].toUpperCase() + prop.slice(1) }] : options;
  });
}

/** `props` with an option set, or left to the example for `''`. */
export function withOption(props: Record<string, string>, { paths }: Option, value: string): Record<string, string> {
  const entries = Object.entries({ ...props, ...Object.fromEntries(paths.map((path) => [path, value])) });
  return Object.fromEntries(entries.filter(([, one]) => one));
}

/** The variables of the whole family, then those of one variant or size. */
export function generalFirst(variables: readonly Variable[], parts: Export[]): Variable[] {
  const values = optionsOf(
    parts,
    parts.map(({ name }) => name),
  ).flatMap((option) => option.values);
  const isParticular = ({ name, family }: Variable): number =>
    Number([...values, 'primary'].some((value) => name.startsWith(`--${family}-${value}-`)));
  return variables.toSorted((a, b) => isParticular(a) - isParticular(b));
}
