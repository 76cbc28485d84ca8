import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { inLanguage } from '../../words/languages.js';
import { en } from './en/index.js';
import { zhCN } from './zh-cn/index.js';

export type Strings = typeof en;

/** The interface's words for a BCP 47 tag, or English where there is no table. */
export function stringsFor(lang: string | undefined): Strings {
  return inLanguage({ en, 'zh-CN': zhCN }, lang);
}

/** Each island provides the language of its page. */
export const Language = createContext('en');

export function useStrings(): Strings {
  return stringsFor(useContext(Language));
}
