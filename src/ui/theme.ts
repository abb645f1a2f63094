import { usePage } from '../store/pageStore';
import { PALETTES, type Colour, type Theme } from '../store/palette';

export const cssColour = (colour: Colour): string => `var(--${colour})`;

function applyTheme(theme: Theme): void {
  const { style } = document.documentElement;
  style.colorScheme = theme;
  for (const [name, colour] of Object.entries(PALETTES[theme])) style.setProperty(`--${name}`, colour);
}

/** Hands the palette to the style sheets, now and whenever the theme changes. */
export function followTheme(): void {
  applyTheme(usePage.getState().theme);
  usePage.subscribe(({ theme }, before) => theme !== before.theme && applyTheme(theme));
}
