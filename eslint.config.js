import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const MAY_IMPORT = {
  engine: [],
  files: ['engine'],
  store: ['engine', 'files'],
  scene: ['engine', 'store'],
  ui: ['engine', 'files', 'store', 'scene'],
  cli: ['engine', 'files'],
};
const HEADLESS = ['engine', 'files', 'cli'];

const layerRules = Object.entries(MAY_IMPORT).map(([layer, allowed]) => {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'See docs/architecture.md.' }];
  if (HEADLESS.includes(layer)) patterns.push({ regex: '^(react|three|zustand|@react-three)' });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['src/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // `probe` is what the browser tests put into the page.
  { files: ['tests/**'], languageOptions: { globals: { probe: 'readonly' } } },
  layerRules,
  {
    files: ['src/engine/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'performance'],
      'no-restricted-properties': ['error', { object: 'Date', property: 'now' }],
    },
  },
);
