import { readdirSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import process from 'node:process';
import { build } from 'vite';

const FOLDERS = ['src/base', 'src/design', 'src/engine', 'src/wording', 'src/files', 'tests/simulation'];
const OUTPUT_FOLDER = resolve('node_modules/.cache/unit');

/** Vitest wraps every import in a getter, which makes arithmetic three times slower. So a run, but not a watch, loads these folders as plain modules. */
export const nativeEngine = {
  name: 'native-engine',
  enforce: 'pre',
  apply: () => Boolean(process.env.VITEST) && process.argv.includes('run'),
  async configResolved() {
    const paths = FOLDERS.flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((name) => /(?<!\.test)\.ts$/.test(name))
        .map((name) => `${folder}/${name}`),
    );
    const input = Object.fromEntries(paths.map((path) => [path.replace(/\.ts$/, ''), path]));
    // Each module re-exports from one bundle, in which V8 folds constants as it does in the shipped builds.
    const output = {
      topLevelVar: false,
      entryFileNames: '[name].mjs',
      chunkFileNames: '[name].mjs',
      codeSplitting: { groups: [{ name: 'bundle', test: /(src|tests)[\\/]/ }] },
    };
    await build({
      configFile: false,
      logLevel: 'warn',
      build: {
        ssr: true,
        outDir: OUTPUT_FOLDER,
        rolldownOptions: { input, output, preserveEntrySignatures: 'allow-extension' },
      },
    });
  },
  resolveId(source, importer) {
    const path = importer && source.startsWith('.') ? relative('.', resolve(importer, '..', source)) : '';
    return FOLDERS.includes(path.split(/[\\/]/, 2).join('/')) ? `${OUTPUT_FOLDER}/${path}.mjs` : null;
  },
};
