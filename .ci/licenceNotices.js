import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const LIST_FILE = 'licences.json';
const NOTICES_FILE = 'third-party-notices.txt';

/** The value of Vite's `build.license`, which lists the packages whose modules are in a bundle. */
export const LICENCE_LIST = { fileName: LIST_FILE };

/** Vite cannot see the font, which is copied into `assets`, or what JSZip's ready-made bundle holds. */
const HIDDEN_IN = {
  react: ['@fontsource-variable/inter'],
  jszip: ['pako', 'lie', 'immediate', 'setimmediate'],
};

const manifestOf = (name) => JSON.parse(readFileSync(join('node_modules', name, 'package.json'), 'utf8'));

function packageEntry(name) {
  const folder = join('node_modules', name);
  const { version, license } = manifestOf(name);
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  return {
    name,
    version,
    identifier: license,
    text: file && readFileSync(join(folder, file), 'utf8').trim(),
  };
}

function noticeOf({ name, version, identifier, text }) {
  const { author, repository } = manifestOf(name);
  const source = repository?.url ?? repository;
  return [
    `${name} ${version} (${identifier})`,
    // The Mozilla Public License asks that recipients be told where the source is.
    ...(source ? [`Source: ${source.replace(/^git\+/, '')}`] : []),
    '',
    text ??
      `This package has no licence file. It is published under the ${identifier} licence${author ? ` by ${author.name ?? author}` : ''}.`,
  ].join('\n');
}

/** Writes the licence of every bundled package beside a build, or into the page when the build is one file. */
export const licenceNotices = (isOneFile) => ({
  name: 'licence-notices',
  enforce: 'post',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const listed = JSON.parse(bundle[LIST_FILE].source);
      Reflect.deleteProperty(bundle, LIST_FILE);
      const hidden = listed.flatMap(({ name }) => HIDDEN_IN[name] ?? []).map(packageEntry);
      const entries = [...listed, ...hidden].sort((a, b) => a.name.localeCompare(b.name, 'en'));
      const own = `Heliosync\n\n${readFileSync('LICENSE', 'utf8').trim()}\n\nHeliosync includes the following packages. They are unmodified, except that the Inter font is limited to the weights from 400 to 700.`;
      const source = `${[own, ...entries.map(noticeOf)].join(`\n\n${'-'.repeat(60)}\n`)}\n`;
      if (!isOneFile) return void this.emitFile({ type: 'asset', fileName: NOTICES_FILE, source });
      const json = JSON.stringify(source).replaceAll('<', '\\u003c');
      const page = bundle['index.html'];
      const end = page.source.lastIndexOf('</body>');
      page.source = `${page.source.slice(0, end)}<script type="application/json" id="third-party-notices">${json}</script>${page.source.slice(end)}`;
    },
  },
});
