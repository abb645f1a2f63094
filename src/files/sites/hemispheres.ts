export type Axis = 'latitude' | 'longitude';

/** The names of each hemisphere in English and the other common European languages, as alternatives of a pattern. */
const WORDS = {
  N: 'n|north|nord|norte|noord',
  S: 's|south|sud|süd|sur|sul|zuid',
  E: 'e|east|est|este|leste|ost|oost',
  W: 'w|west|ouest|oeste|ovest',
};

export const SIDES: Record<Axis, [forward: string, reversed: string]> = {
  latitude: [WORDS.N, WORDS.S],
  longitude: [WORDS.E, WORDS.W],
};

/** Matches a cell that holds only a hemisphere. */
export const HEMISPHERES: Record<Axis, RegExp> = {
  latitude: new RegExp(`^(${WORDS.N}|${WORDS.S})$`, 'i'),
  longitude: new RegExp(`^(${WORDS.E}|${WORDS.W}|o)$`, 'i'),
};

const LETTER_FORMS = Object.entries(WORDS).map(
  ([letter, words]) => [letter, new RegExp(`^(${words})(ern|\\.)?$`, 'i')] as const,
);

export const hemisphereLetter = (word: string): string | undefined =>
  LETTER_FORMS.find(([, form]) => form.test(word))?.[0];

export const LETTER_O = /(?<!\p{L})O$|^o$/u;

/** The letter O is west in French and Spanish but east in German, so only the other letter beside it can tell. */
export function meaningOfO(texts: readonly string[]): 'E' | 'W' | undefined {
  const [hasEast, hasWest] = [/(?<!\p{L})E(?![\p{L}\d+-])/iu, /(?<!\p{L})W(?!\p{L})/iu].map((letter) =>
    texts.some((text) => letter.test(text)),
  );
  return hasEast === hasWest ? undefined : hasEast ? 'W' : 'E';
}
