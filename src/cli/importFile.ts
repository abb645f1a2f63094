import { formatDate, formatNumber } from '../base/format';
import { InputError, refuse } from '../base/InputError';
import { at } from '../base/math';
import { check, oneOf, quote } from '../base/schemaParts';
import type { Design } from '../design/design';
import { parseDesign } from '../design/parseDesign';
import { EARTH_RADIUS_KM } from '../engine/astro/constants';
import { writeDesignFile } from '../files/designFile';
import { search, type Catalogue, type CatalogueEntry } from '../files/elements/catalogue';
import { designFromElements } from '../files/elements/designFrom';
import { readElements } from '../files/elements/readElements';
import { recogniseFile } from '../files/fileKind';
import { mapSites } from '../files/sites/mapSites';
import { mergeSites } from '../files/sites/mergeSites';
import { readSiteTable } from '../files/sites/readSiteTable';
import { impliedKind, suggestMapping } from '../files/sites/suggestMapping';
import { readSolarFile } from '../files/solarFiles';
import type { Arguments } from './readArguments';
import { readBytes } from './readBytes';
import { printWarning, readDesign } from './readDesign';
import { toSingleLine } from './summary';

const MAX_LISTED = 5;

function chooseObject({ entries, errors }: Catalogue, query: string | undefined): CatalogueEntry {
  const matching = (words: string): CatalogueEntry[] => {
    const { exact, partial } = search(entries, words);
    return exact.length > 0 ? exact : partial;
  };
  const [, words = '', position] = /^(.*)#(\d{1,6})$/.exec(query ?? '') ?? [];
  const named = matching(query ?? '');
  const matches =
    position && named.length === 0 ? matching(words).slice(Number(position) - 1, Number(position)) : named;
  const [only, another] = matches;
  if (only && !another) return only;
  if (!only)
    throw new InputError(
      '--object',
      `No object matches ${quote(query)}.${errors[0] ? ` A record was skipped at ${errors[0]}` : ''}`,
    );
  const listed = matches.slice(0, MAX_LISTED);
  const names = listed.map(({ name, catalogueNumber, designator }) =>
    `${catalogueNumber ?? ''} ${name}${designator && ` (${designator})`}`.trim(),
  );
  const hasDuplicateNames = new Set(names).size < names.length;
  const choices = hasDuplicateNames
    ? listed.map(
        ({ sets }, index) =>
          `${quote(`${query ?? ''}#${index + 1}`)} for ${names[index]} at ${formatNumber(at(sets, 0).elements.semiMajorAxisKm - EARTH_RADIUS_KM)} km from ${formatDate(at(sets, 0).epochMs)}`,
      )
    : names;
  throw new InputError(
    '--object',
    `${matches.length} objects ${query ? `match ${quote(query)}` : 'are in the file'}. Choose ${hasDuplicateNames ? 'an object by its position in this list' : 'an object by number, name or designator'}: ${choices.join(', ')}${matches.length > MAX_LISTED ? ', …' : '.'}`,
  );
}

function withSites(
  design: Design,
  file: Parameters<typeof readSiteTable>[0],
  kindFlag: string | undefined,
): Design {
  const table = readSiteTable(file);
  const mapping = suggestMapping(table);
  const kind = check(
    oneOf('target', 'station'),
    kindFlag ?? impliedKind(table, mapping) ?? 'target',
    '--kind',
  );
  const list = mapSites(table, mapping, kind);
  if (list.sites.length === 0) refuse(at(list.errors, 0));
  const { added, countText, notices } = mergeSites(design.sites, list);
  console.error(`heliosync: added ${countText}`);
  notices.forEach(printWarning);
  return { ...design, sites: [...design.sites, ...added] };
}

function withSolarData(design: Design, bytes: Uint8Array): Design {
  const solarData = readSolarFile(bytes, design.solarData);
  console.error(`heliosync: the design now uses ${solarData.source}`);
  return { ...design, solarData };
}

export async function importFile(given: Uint8Array, flags: Arguments['flags']): Promise<string> {
  const designPath = flags.get('into');
  if (designPath !== undefined && flags.has('object'))
    throw new InputError('--object', 'This option cannot be combined with --into.');
  const file = recogniseFile(given);
  if (flags.has('kind') && file.kind !== 'sites')
    throw new InputError('--kind', 'This option applies only to a list of sites.');
  if (file.kind === 'design') refuse('This file is already a design. Use it with "run" or "export".');
  if (file.kind === 'elements') {
    if (designPath !== undefined)
      throw new InputError(
        '--into',
        'This file holds orbital elements, which make a design of their own. Only sites and solar activity can be added to one.',
      );
    return importElements(file.bytes, flags);
  }
  if (designPath === undefined)
    refuse(
      `This file holds ${file.kind === 'sites' ? 'sites' : 'solar activity'}. Add it to a design with --into DESIGN.`,
    );
  const design = readDesign(await readBytes(designPath));
  return writeDesignFile(
    parseDesign(
      file.kind === 'sites' ? withSites(design, file, flags.get('kind')) : withSolarData(design, file.bytes),
    ),
  );
}

function importElements(bytes: Uint8Array, flags: Arguments['flags']): string {
  const catalogue = readElements(bytes);
  const entry = chooseObject(catalogue, flags.get('object'));
  const design = designFromElements(entry);
  const { errors, skipped, warnings } = catalogue;
  new Set([...warnings, ...entry.sets.flatMap(({ warning }) => warning ?? [])]).forEach(printWarning);
  for (const message of errors.slice(0, MAX_LISTED))
    console.error(`heliosync: skipped ${toSingleLine(message)}`);
  if (skipped > MAX_LISTED) console.error(`heliosync: skipped ${skipped - MAX_LISTED} more records`);
  return writeDesignFile(design);
}
