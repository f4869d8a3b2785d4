import { readdirSync } from 'node:fs';

import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const FEATURES = './src/client/features';

/**
 * A feature may use only those named before it, which rules out cycles. One that is not named may
 * use all of these, and no other feature may use it.
 */
const sharedFeatures = [
  'site',
  'passwords',
  'strapi',
  'accountSystem',
  'session',
  'redirect',
  'loading',
  'notices',
  'preferences',
  'mail',
  'uploads',
  'files',
  'drafts',
  'people',
  'roles',
  'providers',
  'requestTypes',
  'requests',
  'filing',
];

const featureZones = readdirSync(FEATURES).map((feature) => {
  const rank = sharedFeatures.indexOf(feature);
  const usable = rank === -1 ? sharedFeatures : sharedFeatures.slice(0, rank);

  return {
    target: `${FEATURES}/${feature}`,
    from: FEATURES,
    except: [`./${feature}`, ...usable.map((name) => `./${name}/index.ts`)],
    message:
      'Use another feature through its index.ts, and only one listed earlier in sharedFeatures.',
  };
});

const layerZones = [
  { target: './src/contract', from: ['./src/client', './src/server', './src/testing'] },
  { target: './src/server', from: ['./src/client', './src/testing'] },
  { target: './src/client', from: ['./src/server', './src/testing'] },
  { target: FEATURES, from: './src/client/app' },
  { target: './src/client/api', from: ['./src/client/app', FEATURES, './src/client/ui'] },
  { target: './src/client/ui', from: ['./src/client/app', FEATURES, './src/client/api'] },
].map((zone) => ({
  ...zone,
  message: 'Imports run one way: app → features → api, ui → contract, and server → contract.',
}));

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
          // Otherwise its group would depend on whether the kit has been built.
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
      'import-x/no-restricted-paths': ['error', { zones: [...layerZones, ...featureZones] }],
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
    files: ['src/client/**'],
    extends: [reactHooks.configs.flat.recommended],
    // RTK Query spells "takes no argument" as `void`.
    rules: { '@typescript-eslint/no-invalid-void-type': 'off' },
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
