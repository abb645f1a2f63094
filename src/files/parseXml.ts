import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { formatNumber } from '../base/format';
import { InputError, refuse } from '../base/InputError';
import { MAX_NESTING, MAX_VALUES } from './parseJson';

const MAX_TAG_LENGTH = 2000;

/** Checks size and nesting before the parser runs, so that a hostile file cannot exhaust time or memory. */
function checkXml(text: string): void {
  if (/<!(?:DOCTYPE|ENTITY)/i.test(text)) refuse('XML with a DOCTYPE or entity definitions is not accepted.');
  let [depth, tags] = [0, 0];
  for (const [tag] of text.replace(/<!\[CDATA\[[^]*?(\]\]>|$)/g, '').matchAll(/<[^<>]*>?/g)) {
    if (tag.length > MAX_TAG_LENGTH || ++tags > MAX_VALUES)
      refuse(`XML is read up to ${formatNumber(MAX_VALUES)} tags, of up to ${MAX_TAG_LENGTH} characters.`);
    if (/^<[!?]/.test(tag)) continue;
    depth += tag[1] === '/' ? -1 : tag.endsWith('/>') ? 0 : 1;
    if (depth > MAX_NESTING) refuse('The XML is nested too deeply.');
  }
  const validation = XMLValidator.validate(text);
  if (validation !== true)
    throw new InputError(
      `line ${validation.err.line}`,
      `Not valid XML: ${validation.err.msg.replace(/\s+/g, ' ').slice(0, 120)}`,
    );
}

/** Parses XML into a tree of text, without namespace prefixes. Only one attribute is kept, as "@_" and its name. */
export function parseXml(text: string, attribute: string): unknown {
  checkXml(text);
  const parser = new XMLParser({
    parseTagValue: false,
    removeNSPrefix: true,
    htmlEntities: true,
    ignoreAttributes: (name) => name !== attribute,
  });
  try {
    return parser.parse(text);
  } catch (error) {
    return refuse(`Not valid XML: ${String(error).slice(0, 120)}`);
  }
}
