/** XML cannot hold control characters or half a surrogate pair, even as references. */
export const xmlSafe = (text: string): string => text.replace(/[^\P{Cc}\n]|\p{Cs}|[\ufffe\uffff]/gu, ' ');

export const escapeXml = (text: string): string =>
  xmlSafe(text).replace(/[&<>"']/g, (symbol) => `&#${symbol.charCodeAt(0)};`);
