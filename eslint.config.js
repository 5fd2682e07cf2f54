import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importTableRule } from './tools/workspace/eslint/import-table.js';

/**
 * What each package's source may import, beside its own files and the libraries in its `dependencies`.
 *
 * `packages`: other packages of the workspace. `types`: the same, by `import type` alone.
 * `node`: which of Node's modules, where `pure` is those that do no I/O. `files`: further
 * modules that single files may import.
 */
const IMPORT_TABLE = {
  model: { node: 'none' },
  runtime: { node: 'none', files: { 'node.ts': /^node:/, 'node/native.ts': /^node:zlib$/ } },
  dafsa: { node: 'none' },
  ingest: { node: 'pure', packages: ['model', 'runtime'] },
  generator: { node: 'pure', packages: ['model'], types: ['ingest'] },
  guesser: { node: 'pure', packages: ['model', 'dafsa'] },
  emitter: {
    node: 'pure',
    packages: ['model', 'runtime'],
    types: ['dafsa'],
    files: { 'compress.ts': /^node:(module|worker_threads)$/ },
  },
  builder: { node: 'pure', packages: ['model', 'runtime', 'dafsa', 'guesser', 'emitter'] },
  inspect: { node: 'pure', packages: ['model', 'runtime'] },
  export: { node: 'pure', packages: ['model', 'runtime', 'dafsa', 'inspect'] },
  files: { node: 'all', packages: ['model'] },
  cache: { node: 'all', packages: ['model'] },
  project: { node: 'all', packages: ['model', 'runtime', 'files', 'cache', 'ingest', 'generator'] },
  evaluate: { node: 'pure', packages: ['model', 'runtime', 'ingest', 'builder', 'project'] },
  compiler: {
    node: 'all',
    packages: [
      'model',
      'runtime',
      'inspect',
      'files',
      'ingest',
      'generator',
      'emitter',
      'builder',
      'project',
      'evaluate',
    ],
  },
  suggest: {
    node: 'all',
    packages: [
      'model',
      'runtime',
      'dafsa',
      'inspect',
      'files',
      'ingest',
      'generator',
      'builder',
      'project',
      'evaluate',
    ],
  },
  context: { node: 'none', packages: ['model', 'runtime', 'ingest', 'evaluate'] },
  workbench: { node: 'all', packages: ['model', 'runtime', 'suggest'] },
  cli: {
    node: 'all',
    packages: [
      'model',
      'runtime',
      'export',
      'inspect',
      'files',
      'ingest',
      'project',
      'evaluate',
      'compiler',
      'context',
      'suggest',
      'workbench',
    ],
  },
};

const TESTS = ['**/*.test.{ts,js}', '**/testing/**', '**/fixtures/**'];
const NODE_GLOBALS = Object.keys(globals.node).filter((name) => !(name in globals['shared-node-browser']));

export default defineConfig(
  globalIgnores(['**/dist/', '.nx/', 'coverage/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'prefer-const': ['error', { destructuring: 'all' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'no-restricted-properties': [
        'error',
        ...['localeCompare', 'toLocaleLowerCase', 'toLocaleUpperCase'].map((property) => ({
          property,
          message: 'Output must not depend on the locale.',
        })),
      ],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['packages/*/src/**'],
    ignores: TESTS,
    plugins: { lemmata: { rules: { 'import-table': importTableRule(IMPORT_TABLE) } } },
    rules: { 'lemmata/import-table': 'error', 'no-console': 'error' },
  },
  {
    files: ['packages/{runtime,model,dafsa}/src/**', 'packages/workbench/src/page/**'],
    ignores: [...TESTS, 'packages/runtime/src/node.ts'],
    rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS] },
  },
  {
    files: ['packages/runtime/example/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: TESTS,
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
