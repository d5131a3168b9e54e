import ts from 'typescript';
import { expect, test } from 'vitest';
import { fromRoot, listFiles, read } from '../../scripts/paths.ts';

test('the programs in test/types compile, but for the lines that expect an error', () => {
  const { options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, fromRoot());
  const files = listFiles('test/types', /\.tsx?$/);
  const program = ts.createProgram(files, { ...options, incremental: false });
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  expect(files).not.toEqual([]);
  expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');
});
