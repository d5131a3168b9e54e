import type { ESLint, Rule } from 'eslint';
import { projectPath } from '../paths.ts';
import { checkDoor, checkFloor } from './floors.ts';
import { findChain, listImports } from './imports.ts';

function checkCircle(file: string, target: string): string | undefined {
  const chain = findChain(target, file);
  return chain && `An import circle: ${[file, ...chain].join(' → ')}.`;
}

function importRule(check: (file: string, target: string) => string | undefined): Rule.RuleModule {
  return {
    meta: { type: 'problem' },
    create: ({ filename, sourceCode, report }) => ({
      Program() {
        const file = projectPath(filename);
        for (const { target, position } of listImports(file, sourceCode.text)) {
          const message = check(file, target);
          if (message) report({ message, loc: sourceCode.getLocFromIndex(position) });
        }
      },
    }),
  };
}

/** The rules of the layout. The usual rule against circles passes over imports of types, so we have our own. */
export const layout: ESLint.Plugin = {
  rules: { floors: importRule(checkFloor), doors: importRule(checkDoor), circles: importRule(checkCircle) },
};
