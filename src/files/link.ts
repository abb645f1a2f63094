import { InputError } from '../base/InputError';
import { readWork, writeWork, type Work } from './work';

/** After the "#", so that no server ever sees the design. */
const PREFIX = '#work=';
const LONGEST_JSON = 2e6;

export const isLink = (hash: string): boolean =>
  hash.length > 1 && (hash.startsWith(PREFIX) || PREFIX.startsWith(hash));

/** The "#…" part of a share link: the work as JSON, in zlib format, in base64url. */
export async function writeLink(work: Work): Promise<string> {
  const packed = new Blob([writeWork(work)]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpack(payload: string): Promise<string> {
  // Mail programs break long lines, and add punctuation after a link.
  const base64 = decodeURIComponent(payload)
    .replace(/\s/g, '')
    .replace(/[.,;)>\]]{1,8}$/, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let json = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    json += part.value;
    if (json.length > LONGEST_JSON) throw new RangeError('Too large for a link');
  }
  return json;
}

export async function readLink(hash: string): Promise<Work> {
  // zlib's checksum is what tells a cut-off link from a whole one.
  const json = await unpack(hash.slice(PREFIX.length)).catch(() => '');
  if (!json) throw new InputError('', 'It is cut off or damaged. Ask for it again, and copy all of it.');
  return readWork(json);
}
