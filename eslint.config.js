import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const baseUiInternals = {
  group: ['@base-ui/react/internals/*', '@base-ui/utils*'],
  message: "Use only Base UI's public API.",
};
const barrel = { regex: '^(@base-ui/react|lacquer-ui)$', message: 'Import from the module itself, not from a barrel.' };

/** Imports run one way: components → shared → theme. */
const forbid = (files, ...group) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          baseUiInternals,
          barrel,
          ...(group.length > 0 ? [{ group, message: 'Imports run one way; see CONTRIBUTING.md.' }] : []),
        ],
      },
    ],
  },
});

export default defineConfig(
  globalIgnores(['dist', 'src/generated', 'storybook-static', 'screenshots']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  forbid(['src/components/**'], '**/theming/**', '**/cli/**'),
  forbid(['src/shared/**'], '**/components/**', '**/theming/**'),
  forbid(['src/theme/**'], '**/components/**', '**/shared/**'),
  forbid(['src/theming/**', 'src/cli/**'], '**/components/**', '**/shared/**', 'react', 'react-dom'),
);
