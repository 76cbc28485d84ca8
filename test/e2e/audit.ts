// Looks at a page, as it stands, in each theme and at each width.
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect } from './fixtures.js';

export type View = readonly [width: number, colorScheme: 'light' | 'dark'];

async function violationsOn(page: Page) {
  // The only frames are the hidden sandboxes, which axe cannot enter.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ iframes: false, resultTypes: ['violations'] })
    .analyze();
  return violations.map(
    ({ id, nodes }) => `${id} ×${nodes.length}: ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary}`,
  );
}

/** What scrolls sideways or leaves the screen. Code, tables and the view tree cannot wrap, and may scroll in their boxes. */
function tooWide() {
  const root = document.documentElement;
  const scrollers = [...document.body.querySelectorAll('*')].filter(
    (part) =>
      part.scrollWidth > part.clientWidth + 1 &&
      /auto|scroll/.test(getComputedStyle(part).overflowX) &&
      !part.matches('pre, table, .tree, :has(> table, > pre)'),
  );
  const outside = [...document.querySelectorAll('dialog[open], :popover-open')].filter((part) => {
    const { left, right } = part.getBoundingClientRect();
    return left < 0 || right > root.clientWidth;
  });
  return [...(root.scrollWidth > root.clientWidth ? [root] : []), ...scrollers, ...outside].map(
    (part) => `too wide: ${part.localName}.${part.className}`,
  );
}

export async function audit(page: Page, state: string, views: readonly View[]) {
  for (const [width, colorScheme] of views) {
    await page.setViewportSize({ width, height: 844 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.waitForFunction(
      (theme) => (document.documentElement.dataset.theme ?? theme) === theme,
      colorScheme,
    );
    const found = [...(await violationsOn(page)), ...(await page.evaluate(tooWide))];
    expect.soft(found, `${state} at ${width} px, ${colorScheme}`).toEqual([]);
  }
}
