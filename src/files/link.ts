import { refuse } from '../base/InputError';
import { readWork, writeWork, type Work } from './work';

/** The work goes in the URL's fragment, so that no server ever sees the design. */
const PREFIX = '#work=';
const MAX_JSON_LENGTH = 2e6;

export const isLink = (hash: string): boolean =>
  hash.length > 1 && (hash.startsWith(PREFIX) || PREFIX.startsWith(hash));

/** Returns the fragment of a share link: the work as JSON, compressed with zlib and encoded as base64url. */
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
    if (json.length > MAX_JSON_LENGTH) throw new RangeError('Too large for a link');
  }
  return json;
}

export async function readLink(hash: string): Promise<Work> {
  // A truncated link fails zlib's checksum.
  const json = await unpack(hash.slice(PREFIX.length)).catch(() => '');
  if (!json) refuse('The link is cut off or damaged. Ask for it again, and copy all of it.');
  return readWork(json);
}
