import { readdirSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import process from 'node:process';
import { build } from 'vite';

const LAYERS = ['base', 'design', 'engine', 'wording', 'files'];
const FOLDER = resolve('node_modules/.cache/unit');

/** Vitest wraps every import in a getter, which makes arithmetic three times slower. So a run, but not a watch, loads these layers as plain modules. */
export const nativeEngine = {
  name: 'native-engine',
  enforce: 'pre',
  apply: () => Boolean(process.env.VITEST) && process.argv.includes('run'),
  async configResolved() {
    const input = LAYERS.flatMap((layer) =>
      readdirSync(`src/${layer}`, { recursive: true })
        .filter((name) => name.endsWith('.ts'))
        .map((name) => `src/${layer}/${name}`),
    );
    const output = { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].mjs' };
    await build({
      configFile: false,
      logLevel: 'warn',
      build: { ssr: true, outDir: FOLDER, rolldownOptions: { input, output } },
    });
  },
  resolveId(source, importer) {
    const path = importer && source.startsWith('.') ? relative('src', resolve(importer, '..', source)) : '';
    return LAYERS.includes(path.split(/[\\/]/)[0]) ? `${FOLDER}/${path}.mjs` : null;
  },
};
