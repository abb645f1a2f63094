/** Returns the text elements of an SVG document. It throws unless the document is well-formed XML. */
export const svgTexts = (page, svg) =>
  page.evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
    const error = parsed.querySelector('parsererror');
    if (error) throw new Error(error.textContent);
    return [...parsed.querySelectorAll('svg > text')].map(({ textContent }) => textContent);
  }, svg);
