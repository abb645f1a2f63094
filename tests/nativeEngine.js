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
    const input = FOLDERS.flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((name) => /(?<!\.test)\.ts$/.test(name))
        .map((name) => `${folder}/${name}`),
    );
    const output = { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].mjs' };
    await build({
      configFile: false,
      logLevel: 'warn',
      build: { ssr: true, outDir: OUTPUT_FOLDER, rolldownOptions: { input, output } },
    });
  },
  resolveId(source, importer) {
    const path = importer && source.startsWith('.') ? relative('.', resolve(importer, '..', source)) : '';
    return FOLDERS.includes(path.split(/[\\/]/, 2).join('/')) ? `${OUTPUT_FOLDER}/${path}.mjs` : null;
  },
};
