import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** `selector` keeps the check to a part of the page, which is much quicker. */
export async function expectAccessible(page: Page, selector = 'html') {
  // The sandbox's frame is hidden, and axe cannot enter it.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .include(selector)
    .options({ iframes: false, resultTypes: ['violations'] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
