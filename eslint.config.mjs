import js from '@eslint/js';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript-eslint';

const writable = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'writable']));

/** The folders of src/, lowest first. Each imports from itself and from those below. */
const LAYERS = ['types', 'host', 'operations', 'install', 'emulation', 'builtins'];

/** The parts of tools/src/, lowest first. Each imports from itself and from the rows above it. */
const TOOL_LAYERS = [
  ['util'],
  ['catalog', 'html', 'syntax', 'web-apis'],
  ['cache', 'source-maps', 'targets'],
  ['gaps'],
  ['css', 'scan'],
  ['lower'],
  ['compiler', 'extras'],
  ['script'],
  ['modules'],
  ['core-js', 'report'],
  ['project'],
  ['sources'],
  ['why'],
  ['pipeline'],
  ['on-demand'],
  ['babel', 'commands', 'inject', 'plugin'],
  ['cli', 'index'],
];

const NOT_SHIPPED = { regex: '^(\\.\\./)+(scripts|test|bench)/', message: 'Shipped code imports only shipped code.' };

function toolRules(part, index) {
  const forbidden = TOOL_LAYERS.slice(index)
    .flat()
    .filter((other) => other !== part);
  const restrict = (files, prefix) => ({
    files,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            NOT_SHIPPED,
            { regex: `^${prefix}(${forbidden.join('|')})(/|$)`, message: 'Imports in tools/src/ run one way.' },
          ],
        },
      ],
    },
  });
  return [restrict([`tools/src/${part}.ts`], '\\./'), restrict([`tools/src/${part}/**`], '(\\.\\./)+')];
}

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_', caughtErrorsIgnorePattern: '^_' },
      ],
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
  {
    files: ['**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // A built-in's `length` counts only its required parameters, and rest and spread would need helpers.
    files: ['src/**', 'test/**'],
    rules: { 'prefer-rest-params': 'off', 'prefer-spread': 'off' },
  },
  LAYERS.slice(0, -1).map((layer, index) => ({
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join('|')})/`, message: 'Imports in src/ run downward.' },
          ],
        },
      ],
    },
  })),
  TOOL_LAYERS.flatMap((parts, index) => parts.flatMap((part) => toolRules(part, index))),
  {
    // These misuse built-ins on purpose.
    files: ['test/builtins/**', 'test/everyday/**'],
    rules: { 'no-invalid-regexp': 'off', 'no-prototype-builtins': 'off', 'no-new-native-nonconstructor': 'off' },
  },
  {
    // What the scripts that run on other engines are given there.
    files: ['**/test/**', 'bench/speed/workloads.js'],
    languageOptions: {
      globals: writable(
        'done gc neverEnding _ entries detect esfill before Before wrong old key asked ownNames names words inputs page changesSince intrinsics describeAll echo natives DisposableStack AsyncDisposableStack SuppressedError'
      ),
    },
    rules: { 'no-redeclare': ['error', { builtinGlobals: false }] },
  },
  {
    files: ['test/{apps,corpus}/programs/**', 'test/default-builds/**'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^h$' }] },
  },
  {
    files: ['test/libraries/programs/**'],
    languageOptions: {
      globals: writable('makeRecords $ _ axios Base64 Immutable immer mobx moment React ReactDOMServer rxjs Vue'),
    },
  }
);
