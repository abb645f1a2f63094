import { expect } from '@playwright/test';
import { NO_SCENE, freshTest as test } from './fixtures';

const HOSTILE_ID = String.raw`=R_1 & 5% | \input{x} <b>*$#`;

test(
  'an ID in the compliance matrix survives a reload, and stays text in each copied form',
  NO_SCENE,
  async ({ app, page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await app.openDesign({ lifetimeYears: 0.1, requirements: { lowestAltitudeKm: 300 } });
    await app.tab('Requirements');
    await app.fill('Your ID for minimum altitude', HOSTILE_ID);
    await page.reload();
    await app.settle();
    await expect(app.field('Your ID for minimum altitude')).toHaveValue(HOSTILE_ID);

    const copyAs = async (form, type = 'text/plain') => {
      await page.getByRole('tabpanel').getByRole('table').first().hover();
      await app.choose('Copy table', `Copy as ${form}`);
      await expect(page.getByText(`The table is copied as ${form}`)).toBeVisible();
      return page.evaluate(async (wanted) => {
        const [item] = await navigator.clipboard.read();
        return (await item.getType(wanted)).text();
      }, type);
    };
    const latex = await copyAs('LaTeX');
    expect(latex).toContain('ID & Requirement & Limit & Worst value & Margin & Probability & Status');
    expect(latex).toContain(
      String.raw`=R\_1 \& 5\% \ensuremath{|} \textbackslash{}input\{x\} \ensuremath{<}b\ensuremath{>}{*}\$\# & Minimum altitude & \ensuremath{\geq}`,
    );
    expect(await copyAs('Markdown')).toContain(
      String.raw`| =R\_1 \& 5% \| \\input{x} \<b>\*\$# | Minimum altitude | ≥`,
    );
    const cells = await page.evaluate(
      (html) =>
        [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('td')].map(
          ({ textContent }) => textContent,
        ),
      await copyAs('rich text', 'text/html'),
    );
    expect([cells.length, cells[0], cells.at(-1)]).toEqual([7, HOSTILE_ID, 'Pass']);

    await app.pin();
    expect(await copyAs('Markdown')).toMatch(/^\|\s+\| Current design\s+\| A: Imager, baseline\s+\|\n/);
  },
);
