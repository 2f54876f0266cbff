import { builtinModules } from 'node:module';
import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A layer may import only the layers before it.
const LAYERS = [
  'model',
  'supervisor',
  'charstream',
  'runtime',
  'grammar',
  'compiler',
  'java',
  'lucene',
  'project',
  'engine',
  'isolation',
  'inputs',
  'diagrams',
  'language',
  'lsp',
  'golden',
  'grammars',
  'api',
  'app',
  'tool',
];
const depConstraints = LAYERS.map((layer, index) => ({
  sourceTag: `layer:${layer}`,
  onlyDependOnLibsWithTags: LAYERS.slice(0, index).map((lower) => `layer:${lower}`),
}));

const TESTS = ['**/*.test.{ts,tsx}', '**/test/**', 'e2e/**'];

export default defineConfig(
  globalIgnores([
    '**/dist',
    '.nx',
    'coverage',
    '**/test-results',
    '**/playwright-report',
    '**/*.generated.ts',
    'tools/released/releases',
  ]),
  js.configs.recommended,
  {
    plugins: { '@nx': nx },
    rules: {
      eqeqeq: 'error',
      '@nx/enforce-module-boundaries': [
        'error',
        { depConstraints, checkDynamicDependenciesExceptions: ['@jjlab/.*'] },
      ],
    },
  },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['apps/playground/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    // Libs run in the browser too. File access stays at their edge, in a folder named node.
    files: ['libs/**/*.ts'],
    ignores: [...TESTS, '**/node/**'],
    rules: { 'no-restricted-imports': ['error', { paths: builtinModules, patterns: ['node:*'] }] },
  },
  {
    files: TESTS,
    extends: [tseslint.configs.disableTypeChecked],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
);
