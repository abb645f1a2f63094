import { readFileSync } from 'node:fs';
import { PALETTES } from '../../src/store/palette';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

/** Runs in the page. Only colours differ between the themes, so the light one is checked for contrast alone. */
async function runAxe([selector, lightPalette]) {
  const { axe } = globalThis;
  const options = { preload: false, selectors: false, elementRef: true };
  const seriousRules = axe._audit.rules
    .filter(({ enabled, tags }) => enabled && !tags.includes('experimental') && !tags.includes('deprecated'))
    .filter(({ id, impact }) => id !== 'color-contrast' && !['minor', 'moderate'].includes(impact))
    .map(({ id }) => id);

  // Contrast is the slowest rule, so text is skipped once the same font has passed in the same layers of colour.
  const passedStyles = (globalThis.passedStyles ??= new Set());
  async function contrastViolations() {
    const styles = new Map();
    const styleOf = (element) => {
      if (element && !styles.has(element)) {
        const { color, fill, backgroundColor, opacity, fontSize, fontWeight } = getComputedStyle(element);
        const own = [color, fill, backgroundColor, opacity, fontSize, fontWeight].join();
        styles.set(element, `${styleOf(element.parentElement)}/${own}`);
      }
      return styles.get(element);
    };
    const hasText = (element) =>
      element.matches('input, select, textarea') ||
      [...element.childNodes].some(({ nodeType, data }) => nodeType === Node.TEXT_NODE && data.trim());
    const include = [...document.querySelectorAll(`:is(${selector}), :is(${selector}) *`)].filter(
      (element) => hasText(element) && element.checkVisibility() && !passedStyles.has(styleOf(element)),
    );
    if (include.length === 0) return [];
    const { passes, violations } = await axe.run({ include }, { ...options, runOnly: 'color-contrast' });
    for (const { element } of passes.flatMap(({ nodes }) => nodes)) passedStyles.add(styleOf(element));
    return violations;
  }

  const { violations } = await axe.run(selector, {
    ...options,
    runOnly: seriousRules,
    resultTypes: ['violations'],
  });
  violations.push(...(await contrastViolations()));
  const { style } = document.documentElement;
  const dark = style.cssText;
  for (const [name, colour] of Object.entries(lightPalette)) style.setProperty(`--${name}`, colour);
  style.colorScheme = 'light';
  violations.push(...(await contrastViolations()));
  style.cssText = dark;
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, any }) => `${id}: ${html.slice(0, 120)} ${any[0]?.message}`),
  );
}

/** Returns the serious and critical violations that axe finds in a part of the page, in either theme. */
export async function seriousViolations(page, selector = 'html') {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.addScriptTag({ content: AXE });
  return page.evaluate(runAxe, [selector, PALETTES.light]);
}
