export const rootSelector = ':root, :host';

/** The markup that switches the scheme. `system` is light until a media query says otherwise. */
export const lightSelector = ".light, [data-theme='light'], [data-theme='system']";
export const darkSelector = ".dark, [data-theme='dark']";

export function rule(selector: string, declarations: [name: string, value: string][]): string {
  const lines = declarations.map(([name, value]) => `  ${name}: ${value};\n`);
  return lines.length > 0 ? `${selector} {\n${lines.join('')}}\n` : '';
}

/** One rule for the light scheme, one for the dark, and the dark one again for a device that prefers it. */
export function schemeRules(
  declarations: (scheme: 'light' | 'dark') => [string, string][],
  wrap = (selector: string) => `:where(${selector})`,
): string[] {
  const system = rule(wrap("[data-theme='system']"), declarations('dark'));
  return [
    rule(wrap(`${rootSelector}, ${lightSelector}`), declarations('light')),
    rule(wrap(darkSelector), declarations('dark')),
    system && `@media (prefers-color-scheme: dark) {\n${system.replace(/^(?=.)/gm, '  ')}}\n`,
  ];
}
