import type { Question, QuestionWords } from '../../interview/question.js';
import { inLanguage } from '../../words/languages.js';
import { QUESTIONS } from './index.js';
import { SLIP_WORDS } from './slips.js';
import { QUESTION_WORDS as CHINESE_QUESTIONS } from './zh-cn/index.js';
import { SLIP_WORDS as CHINESE_SLIPS } from './zh-cn/slips.js';

/** By id. English has none, since its words are in the questions themselves. */
export function questionWordsIn(lang: string): Readonly<Record<string, QuestionWords>> {
  return inLanguage({ en: {}, 'zh-CN': CHINESE_QUESTIONS }, lang);
}

/** The same ids, chapters and proofs in every language. A question with no translation stays in English. */
export function questionsIn(lang: string): Question[] {
  return QUESTIONS.map((question) => {
    const words = questionWordsIn(lang)[question.id];
    if (!words) return question;
    const { shows, ...said } = words;
    return { ...question, ...said, proof: { ...question.proof, shows } };
  });
}

export function slipsIn(lang: string): typeof SLIP_WORDS {
  return inLanguage({ en: SLIP_WORDS, 'zh-CN': CHINESE_SLIPS }, lang);
}
