import { globSync } from 'node:fs';
import * as engine from 'touchpath/engine';
import { describe, expect, test } from 'vitest';
import { compileExercise } from '../../src/build/compile-exercise.js';
import { commonPhrases } from '../../src/words/common-phrases.js';
import { TRANSLATIONS } from '../../src/words/languages.js';
import { Phrasebook } from '../../src/words/phrasebook.js';
import { essenceOf, guardCases } from '../grader/guard-cases.js';
import { buildForTests } from '../support/build.js';
import { fixture } from '../support/exercises.js';
import { proseIn } from './source-messages.js';

const SOURCES = ['src/{engine,grader,testing,xml}/**/*.ts', 'src/live/host.ts'];
/** Files whose strings are code, a phone's text, console output or a report to an exercise's author. */
const NOT_FOR_LEARNERS =
  /verify\/|(limber-up|tours|built-ins|private-globals|capped-console|platform-values|action-menu-view)\.ts/;
/** Strings that are code, or that match what another program says. */
const NOT_MESSAGES = [
  /^default-src|^<!doctype|^Caused by:$|^"><script>|native code|^\(function|^return this$|^\/\/ Object\.is/,
  /^(Named entity|Unterminated reference)$/,
];

const FIXTURE_TITLES = { handles: '处理', 'is mounted': '已挂载' };
/** What the JavaScript engine says, and what the cases themselves throw. */
const NOT_OURS =
  /^((\w+: )?no|x+…|(TypeError: )?(.*(read-only|not extensible|read property.*|not a function)|no setter.*|invalid.*))$/;

const runner = (await buildForTests()).createRunner();
const exercise = await compileExercise(fixture);

function thrownBy(action) {
  try {
    action(new engine.Device().context);
  } catch ({ name, message }) {
    return `Line 3: ${name}: ${message}`;
  }
  throw new Error('Nothing was thrown.');
}

const ANDROID = 'xmlns:android="http://schemas.android.com/apk/res/android"';
const SIZE = `${ANDROID} android:layout_width="1dp" android:layout_height="1dp"`;
const inflating = (xml) => (context) =>
  engine.LayoutInflater.from(context).inflate(xml, new engine.FrameLayout(context), false);

describe.each(TRANSLATIONS)('%s', (lang) => {
  const phrases = commonPhrases(lang);
  const book = new Phrasebook({ ...phrases, ...FIXTURE_TITLES });

  test('every message in the source has a phrase', () => {
    const known = Object.keys(phrases).join('\n');
    const missing = globSync(SOURCES)
      .filter((file) => !NOT_FOR_LEARNERS.test(file))
      .flatMap((file) => proseIn(file).map((text) => ({ file, text })))
      .filter(({ text }) => !known.includes(text) && !NOT_MESSAGES.some((pattern) => pattern.test(text)));
    expect(missing).toEqual([]);
  });

  test.each(guardCases)('the verdict on $name', async ({ source }) => {
    const { message } = essenceOf(await runner.grade(source, exercise));
    expect(book.translate(message)).toMatch(/\p{Script=Han}/u);
    expect(book.translate(message)).not.toMatch(/^Line/);
    expect(book.gapsIn(message).filter((gap) => !NOT_OURS.test(gap))).toEqual([]);
  });

  // These messages are put together from several strings.
  test.each([
    [
      inflating(`<Buton ${SIZE} />`),
      'XML 第 1 行：Error inflating class Buton：这里没有这种 View。你是不是想写 Button？要使用',
    ],
    [inflating(`<RelativeLayout ${SIZE} />`), '最接近的是 FrameLayout 或 LinearLayout。'],
    [
      inflating(`<View ${ANDROID} android:layout_widht="1dp" />`),
      '不能省略。现在写的是 android:layout_widht，不是',
    ],
    [inflating(`<View ${SIZE} android:padding="4" />`), 'android:padding 的值是“4”，应为带单位的数值'],
    [inflating(`<View ${SIZE} android:visibility="no" />`), '应为下列之一：visible'],
    [inflating('<View a="&" />'), '& 符号请写成 &amp;。'],
    [inflating('@layout/main'), '这台设备的资源中没有 @layout/main。'],
    [() => new engine.Scroller(), 'IllegalArgumentException: new Scroller 需要 Context。'],
    [(context) => new engine.View(context).post({}), '传入的对象却没有这个方法。'],
  ])('an exception of the engine, %#', (action, words) => {
    const message = thrownBy(action);
    expect(book.translate(message)).toMatch(/^第 3 行：[\w.]+Exception: /);
    expect(book.translate(message)).toContain(words);
    expect(book.gapsIn(message)).toEqual([]);
  });
});
