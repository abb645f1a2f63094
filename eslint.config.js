import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** Each layer may import the layers before it, except those in its list. See docs/architecture.md. */
const LAYERS = {
  base: [],
  design: [],
  engine: [],
  wording: [],
  files: [],
  workers: [],
  store: [],
  scene: ['files', 'workers'],
  ui: [],
  cli: ['workers', 'store', 'scene', 'ui'],
};
const ENGINE_MODULES = ['astro', 'models', 'analyses', 'assessment'];
const BROWSER_LAYERS = ['store', 'scene', 'ui'];

const forbidImports = (files, folders, ...more) => {
  const message = 'See docs/architecture.md.';
  const patterns = [{ regex: `^(\\.\\./)+(${folders.join('|')})/`, message }, ...more];
  return { files: [`src/${files}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
};
const after = (names, name) => names.slice(names.indexOf(name) + 1);
const above = (layer) => [...after(Object.keys(LAYERS), layer), ...LAYERS[layer]];
const uiLibraries = { regex: '^(react|three|zustand|@react-three)' };

const layerRules = [
  ...Object.keys(LAYERS).map((layer) =>
    forbidImports(layer, above(layer), ...(BROWSER_LAYERS.includes(layer) ? [] : [uiLibraries])),
  ),
  ...ENGINE_MODULES.map((name) =>
    forbidImports(`engine/${name}`, [...above('engine'), ...after(ENGINE_MODULES, name)], uiLibraries),
  ),
  forbidImports(
    'engine/models/propagator',
    [...above('engine'), ...after(ENGINE_MODULES, 'models'), 'full', 'classic'],
    uiLibraries,
    { regex: 'design/design$', importNames: ['Design'] },
  ),
  forbidImports('ui/widgets', [...above('ui'), 'topics', 'review', 'shell']),
  forbidImports('ui/topics/*', [...above('ui'), 'review', 'shell']),
  {
    files: ['src/{ui,scene}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[object.name=/^use/][property.name=setState]',
          message: 'Call an action of the store.',
        },
      ],
    },
  },
];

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
