/** One colour for each concept, shared by the scene, the charts and the page. Hues follow Okabe and Ito's colour-blind-safe set. */
const DARK = {
  space: '#090d14',
  surface: '#11161f',
  raised: '#1b222e',
  line: '#283140',
  ink: '#e9edf3',
  muted: '#9ca8b9',
  orbit: '#56b4e9',
  ideal: '#c6cfdc',
  equator: '#8896ab',
  drift: '#ff9448',
  sun: '#f3dc55',
  inclination: '#35d3a2',
  raan: '#ee9bcb',
  perigee: '#b5a5ff',
  anomaly: '#dcc9a0',
  free: '#ff8fa3',
  burn: '#c4e37a',
  shadow: '#9b8cff',
  track: '#ff6ec7',
  good: '#35d3a2',
  bad: '#ff8a80',
};

export type Colour = keyof typeof DARK;
export type Palette = Readonly<Record<Colour, string>>;
export type Theme = 'dark' | 'light';

export const PALETTES: Record<Theme, Palette> = {
  dark: DARK,
  light: {
    space: '#ffffff',
    surface: '#f7f8fa',
    raised: '#e9edf2',
    line: '#d3d9e1',
    ink: '#151b25',
    muted: '#535f70',
    orbit: '#0068a8',
    ideal: '#5a6678',
    equator: '#647185',
    drift: '#b84a00',
    sun: '#856500',
    inclination: '#007555',
    raan: '#aa337e',
    perigee: '#5f44c8',
    anomaly: '#7a5c22',
    free: '#b5284a',
    burn: '#567400',
    shadow: '#5a48cf',
    track: '#f0309f',
    good: '#007555',
    bad: '#b8241a',
  },
};
