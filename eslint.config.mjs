import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

const folders = (...names) => `(^@main/|^(\\.\\./)+)(${names.join('|')})(/|$)`;
const main = '^@main/|src-main';
const renderer = '^@renderer/|src-renderer|^vue$|^pinia$';
const node = '^node:';
const electron = '^electron$';

/** Imports run one way: hosts → services → (jobs, projects, records, reports) → engine → shared ← renderer. */
const forbid = (files, ...patterns) => ({
  files: [files],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: patterns.map((regex) => ({ regex, message: 'This breaks the layers of docs/architecture.md.' })) },
    ],
  },
});

export default ts.config(
  { ignores: ['out', 'dist', 'src-main/engine/kernels/generated', 'bench/.venv'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } }, rules: { 'no-undef': 'off' } },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    rules: {
      eqeqeq: 'error',
      'vue/no-v-html': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src-*/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['src-shared/**', 'src-main/engine/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document', 'self', 'fetch'] },
  },
  forbid('src-shared/**', main, renderer, node, electron),
  forbid('src-renderer/**', main, node, electron),
  forbid('src-main/hosts/**', renderer),
  forbid('src-main/services/**', renderer, electron, folders('hosts')),
  forbid('src-main/{jobs,projects,records,reports}/**', renderer, electron, folders('hosts', 'services')),
  forbid(
    'src-main/engine/**',
    renderer,
    node,
    electron,
    folders('hosts', 'services', 'jobs', 'projects', 'records', 'reports'),
  ),
);
