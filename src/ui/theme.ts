import { usePage } from '../store/pageStore';
import { PALETTES, type Colour, type Theme } from '../store/palette';
import { usePresent } from '../store/presentStore';

export const cssColour = (colour: Colour): string => `var(--${colour})`;

/** A theme's palette as CSS variables. */
export const themeStyle = (theme: Theme): Record<string, string> =>
  Object.fromEntries(Object.entries(PALETTES[theme]).map(([name, colour]) => [`--${name}`, colour]));

function applyTheme(theme: Theme): void {
  const { style } = document.documentElement;
  style.colorScheme = theme;
  for (const [name, colour] of Object.entries(themeStyle(theme))) style.setProperty(name, colour);
}

/** Passes the palette and the presentation mode to the style sheets, now and whenever they change. */
export function followTheme(): void {
  applyTheme(usePage.getState().theme);
  usePage.subscribe(({ theme }, before) => theme !== before.theme && applyTheme(theme));
  usePresent.subscribe(({ baseline }) =>
    document.documentElement.classList.toggle('presenting', baseline !== null),
  );
}
