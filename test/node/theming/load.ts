import { importTheme } from '../../../src/theming/index.ts';

export const textOf = (content: unknown): string =>
  typeof content === 'string' ? content : JSON.stringify(content, null, 2);

export function load(files: Record<string, unknown>, map?, variant?) {
  const list = Object.entries(files).map(([name, content]) => ({
    name,
    text: textOf(content),
  }));
  const result = importTheme(list, { map, variant });
  return {
    ...result,
    both: (name) => [result.theme.light[name], result.theme.dark[name]],
    left: result.leftover.map((one) => one.name),
  };
}

export const token = ($value, $type = 'color') => ({ $type, $value });
export const studio = (value, type = 'color') => ({ value, type });
