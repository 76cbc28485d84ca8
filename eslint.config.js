import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src/, and the others that it may import. */
const LAYERS = {
  engine: [],
  xml: ['engine'],
  words: ['engine'],
  scenario: ['engine'],
  testing: ['engine'],
  grader: ['engine', 'xml', 'words', 'scenario', 'testing'],
  progress: ['grader'],
  interview: ['engine', 'scenario', 'testing', 'grader', 'progress'],
  classroom: ['grader', 'progress'],
  cli: ['engine', 'words', 'scenario', 'grader', 'progress', 'classroom', 'build'],
  build: ['words', 'grader'],
  live: ['engine', 'xml', 'words', 'scenario', 'testing', 'grader', 'build'],
  playground: ['engine', 'xml', 'scenario', 'testing', 'grader', 'live'],
  ui: [
    'playground',
    'interview',
    'engine',
    'words',
    'scenario',
    'testing',
    'grader',
    'progress',
    'classroom',
    'live',
  ],
  reference: ['build', 'ui'],
};

const NO_PACKAGES = { regex: '^[^.]', message: 'The engine has no dependencies, not even Node.' };

const importDirection = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const against = {
    regex: `^((\\.\\./)+|touchpath/)(${others.join('|')})(/|$)`,
    message: `Imports run one way: src/${layer} may import ${allowed.join(', ') || 'no other folder'}.`,
  };
  const patterns = layer === 'engine' ? [against, NO_PACKAGES] : [against];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

const hostGlobals = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => name !== 'console' && !(name in globals.es2022),
);

export default defineConfig(
  globalIgnores(['dist', '.astro', '.cache', 'test-results']),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    rules: {
      // Android's nested types, such as ViewGroup.LayoutParams, need a namespace to be written as types.
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['*.{js,mjs}', '{bin,scripts}/**'], languageOptions: { globals: globals.node } },
  {
    files: ['{src,exercises}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  importDirection,
  {
    files: ['src/engine/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        { name: 'Date', message: "Use the device's clock." },
        ...hostGlobals.map((name) => ({ name, message: 'The engine uses neither the DOM nor Node.' })),
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'The engine is deterministic.' },
      ],
    },
  },
);
