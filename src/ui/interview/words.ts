import { useContext } from 'preact/hooks';
import { inLanguage } from '../../words/languages.js';
import { interview } from '../strings/en/interview.js';
import { Language } from '../strings/index.js';
import { interview as chinese } from '../strings/zh-cn/interview.js';

export type Words = typeof interview;

/** Apart from the other strings, which every page loads. */
export function wordsFor(lang: string | undefined): Words {
  return inLanguage({ en: interview, 'zh-CN': chinese }, lang);
}

export function useWords(): Words {
  return wordsFor(useContext(Language));
}

/** Saved work may name a topic that this release does not have. */
export function topicTitle({ topics }: Words, topic: string): string {
  return Object.entries(topics).find(([name]) => name === topic)?.[1] ?? topic;
}
