import ts from 'typescript';
import { descendants, topLevelVariables } from './syntax.ts';

const isLiteral = (node: ts.Node): boolean => /^(true|false|-?[\d.]+|'[^']*')$/.test(node.getText());

/** The expression itself, or the value of the constant in the same file that it names. */
function valueOf(node: ts.Node): ts.Node {
  if (ts.isJsxExpression(node) || ts.isAsExpression(node)) return node.expression ? valueOf(node.expression) : node;
  if (!ts.isIdentifier(node)) return node;
  const constant = topLevelVariables(node.getSourceFile()).find((one) => one.name.getText() === node.text);
  return constant?.initializer ? valueOf(constant.initializer) : node;
}

/** The literal entries of each object that a part passes under one of these names, such as `placement`. */
export function passedAs(declaration: ts.Node, name: RegExp): [string, string][] {
  const withConstants = descendants(declaration).flatMap((one) =>
    ts.isIdentifier(one) ? descendants(valueOf(one)) : one,
  );
  return withConstants
    .filter((one) => ts.isPropertyAssignment(one) || ts.isJsxAttribute(one))
    .filter((one) => one.initializer && name.test(one.name.getText()))
    .map((one) => valueOf(one.initializer!))
    .map((one) => (ts.isArrayLiteralExpression(one) && one.elements[0] ? valueOf(one.elements[0]) : one))
    .filter(ts.isObjectLiteralExpression)
    .flatMap((one) => one.properties.filter(ts.isPropertyAssignment))
    .filter((one) => isLiteral(one.initializer))
    .map((one) => [one.name.getText(), one.initializer.getText()]);
}

/** The defaults that a part's own code gives. They outrank the comment on an inherited prop. */
export function defaultsOf(declaration: ts.Node): Map<string, string> {
  const props = descendants(declaration).find(ts.isParameter)?.name;
  const destructured = (props && ts.isObjectBindingPattern(props) ? [...props.elements] : [])
    .filter((one) => one.initializer && isLiteral(one.initializer))
    .map((one): [string, string] => [(one.propertyName ?? one.name).getText(), one.initializer!.getText()]);
  return new Map([...passedAs(declaration, /^placements?$/), ...destructured]);
}
