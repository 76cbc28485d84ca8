import { expect, test } from './fixtures.js';
import { buttonOf, downloadBy, editorOf, ID, KEY, MAP, openVersions, storageOf, visit } from './saved.js';
import { EXERCISE, logOf, pagerThat, phoneOf, press, solution, verdictOf, write } from './site.js';

/** Kills the tab's process, so that no handler gets to run. */
async function crash(page) {
  const browser = await page.context().newCDPSession(page);
  const crashed = page.waitForEvent('crash');
  browser.send('Page.crash').catch(() => undefined);
  await crashed;
}

test('a draft survives a reload, and is what the phone, Run and Check use', async ({ page }) => {
  await write(await visit(page), pagerThat("this.setId('mine'); return true;"));
  await expect(page.locator('.save-state')).toHaveText('Saved');
  await page.reload();
  await phoneOf(page).click();
  await expect(logOf(page)).toContainText('mine');
  await editorOf(page).press('ControlOrMeta+z');
  await expect(editorOf(page)).toContainText('mine');
  await buttonOf(page, 'Run').click();
  await expect(logOf(page)).not.toContainText('mine');
  await phoneOf(page).click();
  await expect(logOf(page)).toContainText('mine');

  await write(page, solution);
  await page.reload();
  await press(page, 'Check');
  await expect(verdictOf(page)).toContainText('Passed');
});

test('a draft and a hint survive a crash', async ({ page, context }) => {
  await press(await visit(page), 'Show hint 1');
  await write(page, '// before');
  await page.keyboard.type(' the crash');
  await crash(page);
  const next = await visit(await context.newPage());
  await expect(editorOf(next)).toHaveText('// before the crash');
  await expect(next.locator('.hints li')).toHaveCount(1);
});

for (const [fault, code, says] of [
  ['loops for ever', 'for (;;);', /line 1/i],
  ['hangs in a built-in', "/(a+)+$/.test('a'.repeat(60) + '!');", /stopped/],
  ['throws', 'null.x;', /TypeError/],
]) {
  test(`a restored draft that ${fault} stops only the phone`, async ({ page }) => {
    await write(await visit(page), `${code} ${pagerThat('')}`);
    await page.reload();
    await expect(phoneOf(page).getByRole('alert')).toContainText(says);
    await buttonOf(page, 'Reset').click();
    await phoneOf(page).click();
    await expect(logOf(page).locator('[data-action=UP]').first()).toBeVisible();
  });
}

test('a draft that the tab did not outlive is restored, but not run again', async ({ page, context }) => {
  await write(await visit(page), '// hog');
  await page.route('**/phone.js', () => undefined);
  await page.reload();
  await expect(phoneOf(page)).toHaveAttribute('data-status', 'running');
  const notes = await page.evaluate(() => ({ ...sessionStorage }));
  await crash(page);

  // Playwright cannot reload a crashed tab, so a new one is given its session storage.
  const next = await context.newPage();
  await next.addInitScript((kept) => window === top && Object.assign(sessionStorage, kept), notes);
  await visit(next);
  await expect(next.locator('.work-notice')).toContainText('was not run again');
  await expect(editorOf(next)).toHaveText('// hog');
  await expect(phoneOf(next)).toHaveAttribute('data-status', 'off');
  await write(next, '// mended');
  await expect(next.locator('.work-notice')).toHaveCount(0);
});

test('two tabs on one exercise each keep their text, and can open the other’s', async ({ page, context }) => {
  await write(await visit(page), '// one');
  const other = await visit(await context.newPage());
  await write(other, '// two');
  await editorOf(page).click();
  await Promise.all([page.keyboard.type(' aaaaaaaaaaaa'), other.keyboard.type(' bbbbbbbbbbbb')]);
  const [one, two] = ['// one aaaaaaaaaaaa', '// two bbbbbbbbbbbb'];
  const stored = async () =>
    JSON.parse((await storageOf(page))[KEY]).exercises[ID].drafts.map(({ source }) => source);
  await expect.poll(stored).toEqual(expect.arrayContaining([one, two]));

  await Promise.all([page.reload(), other.reload()]);
  await expect(editorOf(page)).toHaveText(one);
  await expect(editorOf(other)).toHaveText(two);
  await other.close();
  await buttonOf((await openVersions(page)).first(), 'Open').click();
  await expect(editorOf(page)).toHaveText(two);
  expect(await stored()).toContain(one);
});

test('two tabs on different exercises both reach the export', async ({ page, context }) => {
  // The same page under another id, so that the test does not depend on which exercises there are.
  const html = await (await page.request.get(EXERCISE)).text();
  await context.route('**/exercises/twin/', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: html.replaceAll(`&quot;${ID}&quot;`, '&quot;twin&quot;'),
    }),
  );
  const other = await visit(await context.newPage(), 'exercises/twin/');
  await write(await visit(page), '//');
  await write(other, '//');
  await Promise.all([page.keyboard.type(' the first'), other.keyboard.type(' the second')]);
  const { exercises } = JSON.parse(await downloadBy(await visit(page, MAP), 'Export'));
  expect(exercises).toMatchObject({
    [ID]: { drafts: [{ source: '// the first' }] },
    twin: { drafts: [{ source: '// the second' }] },
  });
});

test('full storage is reported, keeps the old draft, exports the new one, and recovers', async ({ page }) => {
  await write(await visit(page), '// old');
  await page.evaluate(() => {
    for (let size = 2 ** 23, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`filler${key}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  const longer = `// ${'new '.repeat(20)}`;
  await write(page, longer);
  await expect(page.locator('.work-notice')).toContainText('storage is full');
  await expect(page.locator('.save-state')).toHaveText('Not saved');
  expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toContain('// old');
  expect(await downloadBy(page, 'Export my work')).toContain(longer);

  await page.evaluate(() =>
    Object.keys(localStorage).forEach((key) => key.startsWith('filler') && localStorage.removeItem(key)),
  );
  await editorOf(page).press('x');
  await expect(page.locator('.work-notice')).toHaveCount(0);
  await page.reload();
  await expect(editorOf(page)).toContainText('new new');
});

test('with storage blocked, the exercise works, exports, and asks before it is left', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });
  await visit(page, 'chapters/scroller/');
  await page.getByRole('combobox', { name: 'Select theme' }).selectOption('dark');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await visit(page);
  await expect(page.locator('.work-notice')).toContainText('does not let the site store anything');
  await write(page, solution);
  await press(page, 'Show hint 1');
  await press(page, 'Check');
  await expect(verdictOf(page)).toContainText('Passed');
  const { exercises } = JSON.parse(await downloadBy(page, 'Export my work'));
  expect(exercises[ID]).toMatchObject({ passes: [{ source: solution }], hintsUsed: 1 });

  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe('beforeunload');
  await (await asked).dismiss();
});

test('damaged stored work is reported, left alone, and removed only after a download', async ({ page }) => {
  const damaged = '{"format":"touchpath-progress","version":1,"exerc';
  await (await visit(page, MAP)).evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, damaged]);
  await write(await visit(page), '// beside it');
  await page.reload();
  await expect(editorOf(page)).toHaveText('// beside it');
  await expect(page.locator('.work-notice')).toContainText('is damaged');
  expect((await storageOf(page))[KEY]).toBe(damaged);

  await expect(buttonOf(page, 'Remove it from this browser')).toHaveCount(0);
  expect(JSON.parse(await downloadBy(page, 'Download it'))).toEqual({ [KEY]: damaged });
  await buttonOf(page, 'Remove it from this browser').click();
  await page.reload();
  await expect(editorOf(page)).toHaveText('// beside it');
  await expect(page.locator('.work-notice')).toHaveCount(0);
});
