import type { Locator, Page } from '@playwright/test';
import { expect, test } from './fixtures.js';
import { buttonOf, editorOf, KEY, visit } from './saved.js';
import { logOf, pagerThat, phoneOf, solution, verdictOf } from './site.js';

/** What is wrong with the focus, if anything: it must be on a part that is in view and has a ring. */
function faultOfFocus() {
  const part = document.activeElement;
  if (part === document.body) return 'the focus is lost';
  const ringed = part.closest('.cm-editor, .pg-node, .pg-switch') ?? part;
  const { outlineStyle, outlineWidth } = getComputedStyle(ringed);
  const name = part.outerHTML.slice(0, 120);
  if (outlineStyle === 'none' || outlineWidth === '0px') return `no ring on ${name}`;
  const { top, bottom } = ringed.getBoundingClientRect();
  const isAbovePage = part.closest('header.header, dialog, .sl-skip-link');
  const ceiling = isAbovePage ? 0 : document.querySelector('header.header').getBoundingClientRect().bottom;
  return bottom > ceiling && top < innerHeight ? undefined : `out of view: ${name}`;
}

const expectFocusShown = (page: Page) => expect.poll(() => page.evaluate(faultOfFocus)).toBeUndefined();

async function keys(page: Page, ...names: string[]) {
  for (const name of names) {
    await page.keyboard.press(name);
    await expectFocusShown(page);
  }
}

/** Tabs forwards or back to a control, with Escape first in the editor, and checks the focus at each stop. */
async function tabTo(target: Locator) {
  const page = target.page();
  for (let stops = 0; stops < 60; stops++) {
    const key = await target.evaluate((part) => {
      const from = document.activeElement;
      if (part === from) return undefined;
      const tab = from.compareDocumentPosition(part) & Node.DOCUMENT_POSITION_FOLLOWING ? 'Tab' : 'Shift+Tab';
      return from.matches('.cm-content') ? ['Escape', tab] : [tab];
    });
    if (!key) return;
    for (const name of key) await page.keyboard.press(name);
    await expectFocusShown(page);
  }
  await expect(target).toBeFocused();
}

async function use(control: Locator) {
  await tabTo(control);
  await keys(control.page(), 'Enter');
}

async function type(page: Page, source: string) {
  await tabTo(editorOf(page));
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

/** Collects what a live region says from now on. It must stay in the page, or a screen reader would miss it. */
async function listenTo(region: Locator) {
  const heard = await region.evaluateHandle((part) => {
    const said = [];
    const changes = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => said.push(part.textContent)).observe(part, changes);
    return said;
  });
  return () => heard.jsonValue();
}

for (const width of [1280, 390]) {
  test(`at ${width} px, a whole exercise is done by keys, with the focus always in view`, async ({
    page,
  }) => {
    test.slow();
    await page.setViewportSize({ width, height: 844 });
    await visit(page);
    await tabTo(page.getByRole('link', { name: 'Skip to content' }));
    await page.keyboard.press('Enter');
    await keys(page, 'Tab');
    await type(page, pagerThat('return true;'));
    await use(buttonOf(page, 'Run'));
    await use(page.getByRole('group', { name: 'Gestures' }).getByRole('button').first());
    await expect(logOf(page).locator('[data-action=UP]')).toBeAttached();
    await use(logOf(page).locator('summary').first());

    await use(buttonOf(page, 'Check'));
    const replay = buttonOf(page, 'Replay').first();
    await use(replay);
    await expect(buttonOf(page, 'Next call')).toBeFocused();
    await keys(page, 'End', 'ArrowRight', 'Shift+ArrowLeft', 'Home', 'Enter');
    await expect(page.locator('.stepper-position')).toContainText('Step 2 of');
    await use(buttonOf(page, 'Position'));
    await tabTo(page.locator('.stepper-chart'));
    await keys(page, 'ArrowRight');
    await expect(page.locator('.stepper-position')).toContainText('Step 3 of');
    await keys(page, 'Escape');
    await expect(replay).toBeFocused();

    const hint = page.getByRole('button', { name: /^Show hint/ });
    while (await hint.count()) await use(hint);
    await use(buttonOf(page, 'Show the solution'));
    await expect(page.locator('.diff-line').first()).toBeVisible();
    await tabTo(page.locator('.solution-body'));
    await keys(page, 'End', 'Escape');
    await expect(buttonOf(page, 'Show the solution')).toBeFocused();

    await type(page, solution);
    await keys(page, 'ControlOrMeta+Enter');
    await expect(verdictOf(page)).toHaveAttribute('data-status', 'passed');
    const onward = page.getByRole('link', { name: 'Go on' });
    const next = await onward.getAttribute('href');
    await tabTo(onward);
    await page.keyboard.press('Enter');
    await page.waitForURL(`**${next}`);
  });
}

test('a control that takes itself away hands the focus on', async ({ page }) => {
  await page.addInitScript((key) => void (window === top && (localStorage[key] = '{')), KEY);
  await visit(page);
  await use(buttonOf(page, 'Download it'));
  await use(buttonOf(page, 'Remove it from this browser'));
  await expect(page.locator('.work-notice')).toHaveCount(0);

  await type(page, pagerThat('event.getX(7);'));
  await use(buttonOf(page, 'Run'));
  await use(page.getByRole('group', { name: 'Gestures' }).getByRole('button').first());
  await use(phoneOf(page).getByRole('button', { name: 'Restart' }));
  await expect(phoneOf(page)).toBeFocused();

  await keys(page, 'ControlOrMeta+Enter');
  await tabTo(buttonOf(page, 'Replay').first());
  await keys(page, 'ControlOrMeta+Enter');
  await expect(verdictOf(page)).toBeFocused();

  await visit(page, 'playground/');
  await use(page.locator('.pg-banner button').first());
  await expect(page.locator('.pg-banner')).toHaveCount(0);
  await tabTo(page.getByLabel('Name of this sketch'));
  await page.keyboard.type('Mine');
  await use(buttonOf(page, 'Open'));
  const remove = page.locator('.pg-choices .quiet');
  await use(remove);
  await keys(page, 'Enter');
  await expect(remove).toHaveCount(0);
});

test('a verdict is announced, and so is the same one again', async ({ page }) => {
  await visit(page);
  const heard = await listenTo(verdictOf(page).getByRole('status'));
  for (const count of [2, 4]) {
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect.poll(heard).toHaveLength(count);
  }
  const [, verdict] = await heard();
  expect(verdict).toMatch(/^Not yet \d+ of \d+ tests pass/);
  expect(await heard()).toEqual(['Checking…', verdict, 'Checking…', verdict]);
});

test('the stepper announces each step where it rests, and none that a held key passes', async ({ page }) => {
  await page.clock.install();
  await visit(page, './');
  await buttonOf(page, 'Step through').press('Enter');
  const status = page.locator('.stepper-body').getByRole('status');
  await expect(status).toContainText(/A finger touches the screen.*Step 1 of/s);
  const heard = await listenTo(status);
  await page.clock.pauseAt(Date.now() + 600_000);
  for (let repeats = 0; repeats < 10; repeats++) {
    await page.keyboard.down('ArrowRight');
    await page.clock.runFor(40);
  }
  await page.keyboard.up('ArrowRight');
  await page.clock.runFor(1000);
  await page.keyboard.press('ArrowLeft');
  await page.clock.runFor(1000);
  expect(await heard()).toEqual([
    expect.stringContaining('Step 11 of'),
    expect.stringContaining('Step 10 of'),
  ]);
  await expect(status).toContainText(await page.locator('.stepper-caption p').innerText());
});
