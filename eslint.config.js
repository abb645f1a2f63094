import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** Each floor may import those before it, less the ones named. See docs/architecture.md. */
const FLOORS = {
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
const ENGINE_ROOMS = ['astro', 'models', 'analyses', 'assessment'];
const WITH_A_PAGE = ['store', 'scene', 'ui'];

const bar = (files, barred, ...more) => {
  const message = 'See docs/architecture.md.';
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join('|')})/`, message }, ...more];
  return { files: [`src/${files}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
};
const after = (names, name) => names.slice(names.indexOf(name) + 1);
const above = (floor) => [...after(Object.keys(FLOORS), floor), ...FLOORS[floor]];
const headless = { regex: '^(react|three|zustand|@react-three)' };

const layerRules = [
  ...Object.keys(FLOORS).map((floor) =>
    bar(floor, above(floor), ...(WITH_A_PAGE.includes(floor) ? [] : [headless])),
  ),
  ...ENGINE_ROOMS.map((room) =>
    bar(`engine/${room}`, [...above('engine'), ...after(ENGINE_ROOMS, room)], headless),
  ),
  bar(
    'engine/models/propagator',
    [...above('engine'), ...after(ENGINE_ROOMS, 'models'), 'full', 'classic'],
    headless,
    { regex: 'design/design$', importNames: ['Design'] },
  ),
  bar('ui/widgets', [...above('ui'), 'topics', 'review', 'shell']),
  bar('ui/topics/*', [...above('ui'), 'review', 'shell']),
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
