import { list, type Declaration, type Plugin } from 'postcss';
import { errorAt } from './error.ts';

const axis = /^((?:scroll-)?(?:margin|padding)|inset|border)-(inline|block)(-width|-style|-color)?$/;
const border = /^border-(inline|block)(-start|-end)?$/;
const bothEnds = ['-start', '-end'];

function longhands(declaration: Declaration): [prop: string, value: string][] | undefined {
  const values = list.space(declaration.value);
  const edge = border.exec(declaration.prop);
  if (edge) {
    if (values.length !== 3) throw errorAt(declaration, `Give ${declaration.prop} a width, a style and a colour.`);
    return (edge[2] ? [edge[2]] : bothEnds).flatMap((end) =>
      ['width', 'style', 'color'].map((part, i): [string, string] => [`border-${edge[1]}${end}-${part}`, values[i]]),
    );
  }
  const pair = axis.exec(declaration.prop);
  if (!pair) return undefined;
  return bothEnds.map((end, i) => [`${pair[1]}-${pair[2]}${end}${pair[3] ?? ''}`, values[i] ?? values[0]]);
}

/**
 * Writes each logical shorthand that reads a variable as its longhands. WebKit drops such a shorthand when
 * `revert-layer` leads to it, as our guard does: https://bugs.webkit.org/show_bug.cgi?id=310435
 */
export const logicalLonghands: Plugin = {
  postcssPlugin: 'lacquer-logical-longhands',
  OnceExit(sheet) {
    sheet.walkDecls((declaration) => {
      const parts = declaration.value.includes('var(') && longhands(declaration);
      if (parts) declaration.replaceWith(parts.map(([prop, value]) => declaration.clone({ prop, value })));
    });
  },
};
