import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { require as load } from 'tsx/cjs/api';
import typescript from 'typescript-eslint';

const { layout } = load('./scripts/lint/plugin.ts', import.meta.url);

const baseUiInternals = {
  group: ['@base-ui/react/internals/*', '@base-ui/utils*'],
  message: "Use only Base UI's public API.",
};
const barrel = {
  regex: '^(@base-ui/react|lacquer-ui(/.*)?)$',
  message: 'Import from the module itself, not from a barrel.',
};
const react = { regex: '^(react|react-dom|@base-ui/react)(/|$)', message: 'Theming and the command have no React.' };

const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

export default defineConfig(
  globalIgnores(['dist', 'src/generated', 'storybook-static', 'screenshots']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks, layout },
    rules: {
      'layout/floors': 'error',
      'layout/doors': 'error',
      'layout/circles': 'error',
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  forbid(['src/**'], baseUiInternals, barrel),
  forbid(['src/theming/**', 'src/cli/**'], react, barrel),
  { files: ['src/theming/**', 'src/cli/**'], rules: { 'no-restricted-globals': ['error', 'document', 'window'] } },
);
