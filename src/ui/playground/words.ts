import { useContext } from 'preact/hooks';
import { inLanguage } from '../../words/languages.js';
import { playground } from '../strings/en/playground.js';
import { Language } from '../strings/index.js';
import { playground as chinese } from '../strings/zh-cn/playground.js';

export type Words = typeof playground;

/** The playground's words for a BCP 47 tag, or English where there is no table. */
export const wordsFor = (lang: string | undefined): Words =>
  inLanguage({ en: playground, 'zh-CN': chinese }, lang);

export const useWords = (): Words => wordsFor(useContext(Language));
