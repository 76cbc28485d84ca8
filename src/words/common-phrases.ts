import { inLanguage } from './languages.js';
import type { Phrases } from './phrasebook.js';
import { PROBLEM_PHRASES } from './zh-cn/problem-phrases.js';
import { VERDICT_PHRASES } from './zh-cn/verdict-phrases.js';

/** What any run of any code may say. */
export function commonPhrases(lang: string): Phrases {
  return inLanguage({ en: {}, 'zh-CN': { ...PROBLEM_PHRASES, ...VERDICT_PHRASES } }, lang);
}
