import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

import architecture from './scripts/eslint/architecture.mjs';

const tests = ['**/*.test.{ts,tsx}', 'tests/e2e/**'];

export default defineConfig(
  globalIgnores(['**/dist', 'data', '.cache', 'coverage']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    plugins: { 'import-x': importX },
    settings: { 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      'no-nested-ternary': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_' },
      ],
      'import-x/no-duplicates': 'error',
      'import-x/order': [
        'error',
        {
          groups: ['builtin', 'external', 'internal', ['parent', 'sibling', 'index']],
          // Otherwise its import group would depend on whether the kit has been built.
          pathGroups: [{ pattern: 'countersign/**', group: 'external' }],
          'newlines-between': 'always',
          alphabetize: { order: 'asc', caseInsensitive: true },
        },
      ],
    },
  },
  {
    files: ['{src,mocks,bench,tests/cluster,tests/upgrade}/**/*.{ts,tsx}'],
    ignores: tests,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    // Their published types are inferred, as `interface Verbs extends ReturnType<typeof verbs> {}`.
    files: ['src/testing/**', 'src/*/app/extensions/*'],
    rules: {
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  {
    files: ['src/testing/verbs/*Verbs.ts', 'src/testing/scenario/RunningScenario.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
  {
    files: ['src/**'],
    ignores: tests,
    plugins: { architecture },
    rules: {
      'architecture/imports': 'error',
      'architecture/table-owner': 'error',
      'architecture/field-kind': 'error',
    },
  },
  {
    files: ['src/client/**'],
    extends: [reactHooks.configs.flat.recommended],
    // RTK Query uses `void` for endpoints that take no argument.
    rules: { '@typescript-eslint/no-invalid-void-type': 'off' },
  },
  {
    files: ['src/client/**'],
    // The extension API has hooks that write and run sagas.
    ignores: [...tests, 'src/client/app/extensions/*'],
    rules: { 'architecture/flows': 'error' },
  },
  {
    files: ['src/server/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^num(Updated|Deleted|InsertedOrUpdated|Affected)Rows$/]',
          message: 'Writes in a transaction are pipelined and report no count. Use `returning`.',
        },
      ],
    },
  },
  {
    files: ['src/client/ui/**'],
    rules: { 'no-restricted-imports': ['error', 'react-redux', '@reduxjs/toolkit'] },
  },
  {
    files: ['**/*.cjs', 'src/locales/*.ts', 'mocks/strapi/project/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
