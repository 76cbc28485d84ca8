import type { Page } from '@playwright/test';
import { writeToken } from '../../src/classroom/assignment/link.js';
import { expect, test } from './fixtures.js';
import { buttonOf, editorOf, ID, MAP, rowOf, visit } from './saved.js';
import { CHAPTER, EXERCISE, pagerThat, phoneOf, press, solution } from './site.js';

const ENGLISH_PROSE = /[a-z]+( [a-z]+){2,}/;

const answerOf = (page: Page) => page.getByRole('textbox', { name: '你的答案' });
const verdictOf = (page: Page) => page.getByRole('region', { name: '检查结果' });
const inChinese = (page: Page, path = EXERCISE) => visit(page, `zh-cn/${path}`);
const switchTo = (page: Page, label: string) =>
  page.locator('.right-group starlight-lang-select select').selectOption({ label });

async function write(page: Page, source: string) {
  await answerOf(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

test('a learner fails, replays, takes help and passes, all in Chinese', async ({ page }) => {
  await buttonOf(await inChinese(page), '检查').click();
  await expect(verdictOf(page).getByRole('status')).toContainText('还没通过');
  expect(await verdictOf(page).textContent()).not.toMatch(ENGLISH_PROSE);

  await press(page, '回放');
  const stepper = page.getByRole('dialog', { name: /^回放：/ });
  await expect(stepper.locator('.stepper-notice')).toContainText('问题出在这里');
  await expect(stepper.locator('.stepper-caption')).toContainText('pager 不拦截，事件继续向下分发。');
  await buttonOf(stepper, '全部调用').click();
  await buttonOf(stepper, '下一次调用').click();
  for (const part of ['.stepper-notice', '.stepper-now', '.tree', '.stepper-log', '.stepper-time'])
    expect(await stepper.locator(part).innerText()).not.toMatch(ENGLISH_PROSE);
  await buttonOf(stepper, '关闭').click();

  await press(page, '查看提示 1');
  await expect(page.locator('.hints li')).toHaveText([/\p{Script=Han}/u]);
  await press(page, '查看参考答案');
  const dialog = page.getByRole('dialog', { name: '参考答案' });
  await expect(dialog.locator('.diff-line[data-kind=added]').first()).toContainText('仅参考答案中有：');
  await buttonOf(dialog, '关闭').click();

  await write(page, solution);
  await buttonOf(page, '检查').click();
  await expect(verdictOf(page).getByRole('status')).toContainText(/已通过.*10 \/ 10 分/);
  await expect(page.getByRole('link', { name: '继续' })).toHaveAttribute('href', /^\/zh-cn\//);
  await expect(rowOf(await visit(page, MAP))).toContainText(/1 hint · solution seen.*Passed/);
});

test('the phone tells of a problem in Chinese, with phrases that wait for it', async ({ page }) => {
  const phrases = [];
  page.on('request', (request) => request.url().includes('common-phrases') && phrases.push(request));
  const alert = phoneOf(page).getByRole('alert');
  await write(await inChinese(page), pagerThat('event.getX(7);'));
  expect(phrases).toEqual([]);
  await buttonOf(page, '运行').click();
  await page.getByRole('group', { name: '手势' }).getByRole('button').first().click();
  await expect(alert).toContainText(/代码崩溃了第 4 行：.*pointerIndex out of range：索引为 7.*换成索引。/);
  expect(phrases).toHaveLength(1);

  await write(page, pagerThat('const x = ;'));
  await buttonOf(page, '运行').click();
  await expect(alert).toContainText('第 4 行第 15 列：语法错误');
});

test('a draft is the same in both languages', async ({ page }) => {
  await write(await inChinese(page), '// 我的草稿');
  await switchTo(page, 'English');
  await expect(editorOf(page)).toHaveText('// 我的草稿');
});

test('switching language keeps the query and the hash', async ({ page, siteUrl }) => {
  const path = `assignment/?from=mail#${writeToken({ title: 'Week 1', exercises: [{ id: ID, points: 3 }] })}`;
  await switchTo(await visit(page, path), '简体中文');
  await expect(page).toHaveURL(new URL(`zh-cn/${path}`, siteUrl).href);
  await expect(page.locator('.assignment header')).toContainText('Week 11 道练习 · 3 分');
  await buttonOf(page, '下载作业文件').click();
  await expect(page.locator('.hand-in')).toContainText('没有这些练习的答案');
});

test('a file that cannot be imported is refused in Chinese', async ({ page }) => {
  const picker = (await inChinese(page, MAP)).locator('input[type=file]');
  await picker.setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer: Buffer.from('{}') });
  await expect(page.getByRole('region', { name: '学习记录' })).toContainText(
    '未能导入 a.json。这不是从 Touchpath 导出的学习记录。你的学习记录没有变动。',
  );
});

test('a key that an input method is using is no shortcut', async ({ page }) => {
  const enter = { key: 'Enter', ctrlKey: true };
  await answerOf(await inChinese(page)).dispatchEvent('keydown', { ...enter, isComposing: true });
  await expect(verdictOf(page)).toHaveAttribute('data-status', 'unchecked');
  await answerOf(page).dispatchEvent('keydown', enter);
  await expect(verdictOf(page)).toHaveAttribute('data-status', 'failed');
});

for (const words of ['滑动冲突', '外部拦截法', 'onInterceptTouchEvent']) {
  test(`search finds ${words} on Chinese pages`, async ({ page }) => {
    await buttonOf(await inChinese(page, CHAPTER), '搜索').click();
    await page.locator('.pagefind-ui__search-input').fill(words);
    await expect(page.locator('.pagefind-ui__message')).toContainText(/有 \d+ 条结果/);
    await expect(page.locator('.pagefind-ui__result-link').first()).toHaveAttribute('href', /^\/zh-cn\//);
    await expect(page.locator('.pagefind-ui__results')).toContainText(words);
  });
}

test('the description is in Chinese, and doc comments are marked as English', async ({ page }) => {
  await inChinese(page, 'reference/');
  await expect(page.locator('meta[name=description]')).toHaveAttribute('content', /交互式课程/);
  await expect(page.locator('.lead')).toContainText('保留英文原文');
  await expect(page.locator('.api-list dd:not([lang=en])')).toHaveCount(0);
});

test('a missing page leads home in each language', async ({ page, faults }) => {
  await page.goto('zh-cn/nowhere/');
  await expect(page.getByRole('link', { name: '返回首页' })).toHaveAttribute('href', '/zh-cn/');
  await expect(page.getByRole('link', { name: 'Go to the home page' })).toHaveAttribute('href', '/');
  expect(faults.splice(0)).toEqual([expect.stringContaining('404')]);
});
