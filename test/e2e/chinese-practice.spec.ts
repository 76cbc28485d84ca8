import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { KINDS, parseDrillId } from '../../src/interview/drills/id.js';
import { makeDrill } from '../../src/interview/drills/make-drill.js';
import { expect, test } from './fixtures.js';
import { visit } from './saved.js';

const [DRILLS, QUESTIONS, MOCK] = ['drills', 'questions', 'mock'].map((part) => `zh-cn/interview/${part}/`);
const PLAYGROUND = 'zh-cn/playground/';
/** What is code, or on a phone's screen, stays in English. */
const CODE = 'code, pre, script, style, noscript, textarea, .cm-editor, .phone-screen > *, .stepper svg';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const outcome = (page: Page) => page.locator('.pg-outcome');
const settled = (page: Page) => expect(outcome(page)).toHaveAttribute('aria-busy', 'false');

/** No text or label has two English words in a row, and the page does not scroll sideways. */
async function expectChinese(page: Page) {
  const texts = await page.locator('main, dialog[open]').evaluateAll(
    (parts, code) =>
      parts
        .flatMap((part) => [part, ...part.querySelectorAll('*')])
        .filter((element) => !element.closest(code))
        .flatMap((element) => [
          ...['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name) ?? ''),
          ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : '')),
        ]),
    CODE,
  );
  expect(texts.filter((text) => /\b[A-Za-z][a-z]+ [a-z]{2,}\b/.test(text))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
}

async function answerQuestion(page: Page, mark: string) {
  await button(page, '查看答案').click();
  await button(page, '查看追问的答案').click();
  await expectChinese(page);
  await button(page, mark).click();
}

async function shareLink(page: Page) {
  await page.locator('.pg-actions .primary').click();
  await expect(page.locator('.pg-link input')).toHaveValue(/#v1\./);
  return page.locator('.pg-link input').inputValue();
}

test.describe('at 390 px', () => {
  test.use({ viewport: { width: 390, height: 844 } });

  test('each kind of drill, its feedback and its film; the answers count in English too', async ({
    page,
  }) => {
    test.slow();
    for (const kind of KINDS) {
      await visit(page, `${DRILLS}?drill=${kind}-3-11`);
      const { right } = makeDrill({ kind, level: 3, seed: 11 });
      await page
        .locator('.drill-option')
        .nth(right ? 0 : 1)
        .click();
      await expect(page.locator('.feedback')).toContainText('答错了。');
      await expect(page.locator('.belief a').first()).toHaveAttribute('href', /^\/zh-cn\/chapters\//);
      await expectChinese(page);
    }
    await button(page, '按正确答案改').click();
    await expect(page.locator('.stepper-body')).toContainText('dispatchTouchEvent');
    await expectChinese(page);

    await visit(page, 'zh-cn/interview/');
    await expect(page.locator('.ways')).toContainText('已答 4 题');
    await expectChinese(page);
    await visit(page, 'interview/');
    await expect(page.locator('.ways')).toContainText('4 answered');
  });

  test('a question, the list of them all, and a proof', async ({ page }) => {
    await visit(page, `${QUESTIONS}#when-cancel`);
    await page.getByLabel('主题', { exact: true }).selectOption('菜单');
    await answerQuestion(page, '没答全');
    await expect(page.locator('#menus + div').getByRole('img', { name: '上次答错' })).toHaveCount(1);
    await page.locator('#when-cancel').getByRole('button', { name: '运行验证' }).click();
    await expect(page.locator('.stepper-notice')).toContainText('麦克风一直开着');
    await expect(page.locator('.stepper-log')).toContainText('onTouch');
    await expectChinese(page);
  });

  test('the playground: a switch, the reason, a refused change and each dialog', async ({ page }) => {
    await page.goto(PLAYGROUND);
    await expect(page.locator('.pg-answer')).toHaveText(
      'page 拦截了一个 MOVE，所以 list 收到 CANCEL，之后就再也收不到事件了。',
    );
    await page.getByLabel('requestDisallow，DOWN').selectOption('true');
    await expect(outcome(page).locator('[data-change=added]')).toContainText(['list 滚动']);
    await expectChinese(page);

    await button(page, '布局').click();
    await page.getByLabel('外边距').fill('8，16，8，16');
    await page.getByLabel('宽度').fill('很宽');
    await page.keyboard.press('Tab');
    await expect(page.getByLabel('外边距')).toHaveValue('8 16 8 16');
    await expect(page.getByRole('alert')).toContainText('应为 match_parent、wrap_content 或像素值');
    for (const name of ['打开', '分享', '粘贴 XML']) {
      await button(page, name).click();
      await expectChinese(page);
      await page.keyboard.press('Escape');
    }
  });
});

test('the site’s search finds a question by its Chinese words', async ({ page }) => {
  await visit(page, QUESTIONS);
  await page.locator('site-search > button').click();
  await page.locator('site-search input').fill('无操作超时');
  await expect(page.locator(`site-search a[href*="${QUESTIONS}"]`).first()).toBeVisible();
});

test('a mock interview goes through the workbench to its report', async ({ page }) => {
  test.slow();
  await visit(page, MOCK);
  await expectChinese(page);
  await button(page, '开始，限时 30 分钟').click();
  await expect(page.getByRole('timer')).toBeVisible();
  const { rounds } = await page.evaluate(
    () => JSON.parse(localStorage['touchpath:work:0']).interview.mocks[0],
  );
  for (const [index, { item }] of rounds.slice(0, -1).entries()) {
    await expect(page.locator('.mock-bar')).toContainText(`第 ${index + 1} / 11 题`);
    const [kind, id] = item.split(':');
    if (kind === 'question') await answerQuestion(page, '都答上了');
    else {
      await page
        .locator('.drill-option')
        .nth(makeDrill(parseDrillId(id)).right ? 0 : 1)
        .click();
      await button(page, '确定').click();
    }
  }
  await page.getByRole('link', { name: '打开工作台' }).click();
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(
    readFileSync(`exercises/${rounds.at(-1).item.split(':')[1]}/solution.ts`, 'utf8'),
  );
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.locator('.coding-bar')).toContainText('通过了');
  await page.getByRole('link', { name: '查看报告' }).click();
  await expect(page.locator('.report h2')).toHaveText('7 题答对，共 11 题');
  await expect(page.locator('.mock-history')).toContainText(/\d+年\d+月\d+日/);
  await expectChinese(page);
});

test('the playground explains bad XML, a changed layout and code that fails', async ({ page }) => {
  await page.goto(PLAYGROUND);
  await button(page, '粘贴 XML').click();
  await page.getByLabel('布局 XML').fill('<LinearLayout>');
  await button(page, '生成 View 树').click();
  await expect(page.getByRole('alert')).toHaveText('XML 第 1 行第 15 列：元素 LinearLayout 缺少结束标签。');
  await page.getByLabel('布局 XML').fill(readFileSync('test/playground/fixtures/product.xml', 'utf8'));
  await button(page, '生成 View 树').click();
  await expect(page.locator('.pg-banner')).toContainText('ConstraintLayout 已用 FrameLayout 代替');
  await settled(page);
  await expectChinese(page);

  await button(page, '代码').click();
  await page.getByRole('textbox', { name: '实验的 TypeScript 代码' }).click();
  await page.keyboard.insertText('while (true) {}');
  await button(page, '运行').click();
  await expect(outcome(page)).toContainText('这个循环似乎不会结束');
});

test('a playground link opens in the other language, and a bad one says why', async ({ page }) => {
  await page.goto(PLAYGROUND);
  await settled(page);
  await page.getByLabel('实验名称').fill('首页的冲突');
  const link = await shareLink(page);
  await page.goto(link.replace('/zh-cn/', '/'));
  await expect(page.getByLabel('Name of this sketch')).toHaveValue('首页的冲突');
  await expect(page.locator('.pg-name')).toContainText('From a link');

  const fragment = readFileSync('test/playground/fixtures/link-v1.txt', 'utf8').trim();
  await page.goto(`${PLAYGROUND}#${fragment}`);
  await expect(page.locator('.pg-name')).toContainText('来自分享链接');
  await page.goto(`${PLAYGROUND}#${fragment.slice(0, -20)}`);
  await expect(page.getByRole('alert')).toContainText('链接已损坏');
  await page.goto(`${PLAYGROUND}#v2.abc`);
  await expect(page.getByRole('alert')).toContainText('更新版本');
});
