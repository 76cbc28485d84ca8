// Every kind of page, and the way through its live states. Nothing here depends on the language.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { writeToken } from '../../src/classroom/assignment/link.js';
import { expect } from './fixtures.js';
import { ID, KEY, MAP, sample } from './saved.js';
import { EXERCISE, pagerThat, solution } from './site.js';

interface Tour {
  page: Page;
  /** Goes to a page in the tour's language. */
  open: (path: string) => Promise<unknown>;
  /** Looks at the page as it now stands. A state that only one width has names it. */
  look: (state: string, width?: number) => Promise<void>;
}

const practice = readFileSync('test/progress/fixtures/version-1-interview.json', 'utf8');

const click = (page: Page, selector: string) => page.locator(`${selector} >> visible=true`).first().click();
const shown = (page: Page, selector: string) => page.locator(`${selector} >> visible=true`).first().waitFor();
const store = (page: Page, key: string, text: string) =>
  page.addInitScript(([key, text]) => void (window === top && (localStorage[key] ??= text)), [key, text]);
const still =
  (...paths: string[]) =>
  async ({ open, look }: Tour) => {
    for (const path of paths) {
      await open(path);
      await look(path);
    }
  };

async function write(page: Page, source: string) {
  await click(page, '.cm-content');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

async function check(page: Page, status: string) {
  await click(page, '.answer-bar .primary');
  await expect(page.locator('.verdict')).toHaveAttribute('data-status', status);
}

export const TOURS: Record<string, (tour: Tour) => Promise<void>> = {
  async 'the home page, its log, its menu and the search'({ page, open, look }) {
    await open('./');
    await click(page, '.gestures button');
    await click(page, '.log-live [data-action=UP] summary');
    await click(page, '.log-live .tp-card-bar > [aria-pressed]');
    await look('log');
    await click(page, '[data-open-modal]');
    await page.locator('.pagefind-ui__search-input').fill('Scroller');
    await shown(page, '.pagefind-ui__result-link');
    await look('search');
    await page.keyboard.press('Escape');
    await page.setViewportSize({ width: 390, height: 844 });
    await click(page, '.sl-menu-button');
    await look('menu', 390);
  },

  // Between them, these two and the home page have every component that chapters are written with.
  async 'a chapter, with a cell in the editor and a prediction made'({ page, open, look }) {
    await open('chapters/press-and-long-press/');
    await click(page, '.question-choices button');
    await click(page, '.cell-source .tp-card-bar button');
    await shown(page, '.cm-content');
    await look('chapter');
  },
  async 'a chapter with plots, and the sidebar as a menu'({ page, open, look }) {
    await open('chapters/scroller/');
    await look('plots');
    await page.setViewportSize({ width: 390, height: 844 });
    await click(page, '.sl-menu-button');
    await look('sidebar', 390);
  },

  'the pages to look things up in': still('typescript/', 'myths/', 'cheat-sheet/'),
  'the reference': still('reference/', 'reference/Scroller/'),

  async 'the course map, with work imported'({ page, open, look }) {
    await open(MAP);
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'work.json', mimeType: 'application/json', buffer: Buffer.from(sample) });
    await shown(page, '.map-exercise[data-standing=passed]');
    await look('map');
  },

  async 'an exercise that fails, its replay, hints and solution'({ page, open, look }) {
    await open(EXERCISE);
    await click(page, '.hints-buttons button');
    await check(page, 'failed');
    await click(page, '.tests details:last-child summary');
    await look('failed');
    await click(page, '.test button');
    await shown(page, '.stepper-body');
    await look('stepper');
    await click(page, '.stepper-charts button:nth-child(2)');
    await look('stepper-plot');
    await page.keyboard.press('Escape');
    await click(page, '.hints [aria-haspopup]');
    await shown(page, '.diff-line');
    await look('solution');
  },
  async 'an exercise with damaged storage, a syntax error and a pass'({ page, open, look }) {
    await store(page, KEY, '{"format":');
    await open(EXERCISE);
    await write(page, pagerThat('const x = ;'));
    await click(page, '.answer-bar .tp-button:not(.quiet)');
    await check(page, 'compile-error');
    await shown(page, '.phone-problem');
    await shown(page, '.work-notice');
    await look('problems');
    await write(page, solution);
    await check(page, 'passed');
    await click(page, '.answer-bar .quiet');
    await click(page, '.versions summary');
    await look('passed');
  },

  async 'an assignment, and a damaged link to one'({ page, open, look }) {
    const exercises = [
      { id: ID, points: 3 },
      { id: 'count-touches', points: 2 },
    ];
    await open(`assignment/#${writeToken({ title: 'Week 1', exercises })}`);
    await click(page, '.hand-in button');
    await look('assignment');
    await open('assignment/?again#1.damaged');
    await shown(page, '.assignment-fault');
    await look('damaged-link');
  },

  async 'the playground and its dialogs'({ page, open, look }) {
    await open('playground/');
    await shown(page, '.pg-outcome[aria-busy=false]');
    await page.getByLabel(/requestDisallow.*DOWN/).selectOption('true');
    await shown(page, '.pg-outcome[aria-busy=false] [data-change=added]');
    await look('playground');
    for (const [at, name] of ['open', 'paste', 'share'].entries()) {
      await page.locator('.pg-actions [aria-haspopup]').nth(at).click();
      await shown(page, '.pg-dialog');
      await look(name);
      await page.keyboard.press('Escape');
    }
  },

  async 'interview practice'({ page, open, look }) {
    await store(page, 'touchpath:work:0', practice);
    await open('interview/');
    await look('overview');
    await open('interview/drills/?drill=order-3-7');
    await page.locator('.drill-option').nth(1).click();
    await look('drill');
    await open('interview/questions/#when-cancel');
    await click(page, '.flashcard .primary');
    await look('questions');
    await open('interview/mock/?report=2026-03-02T09:00:00.000Z');
    await shown(page, '.report');
    await look('mock-report');
  },
  async 'a mock interview'({ page, open, look }) {
    await open('interview/mock/');
    await shown(page, '.interview .primary:enabled');
    await look('mock-start');
    await click(page, '.interview .primary');
    await shown(page, '.mock-bar');
    await look('mock-round');
  },
  async 'the coding round'({ page, open, look }) {
    const rounds = [{ item: 'exercise:smooth-scroll', topic: 'sliding' }];
    const interview = { mocks: [{ startedAt: new Date().toISOString(), minutes: 30, rounds }] };
    const file = { format: 'touchpath-progress', version: 1, exercises: {}, interview };
    await store(page, 'touchpath:work:0', JSON.stringify(file));
    await open('interview/mock/smooth-scroll/');
    await shown(page, '[role=timer]');
    await shown(page, '.cm-content');
    await look('coding-round');
  },
};
