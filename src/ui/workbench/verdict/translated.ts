import { translateVerdict } from '../../../grader/translate-verdict.js';
import { localeOf } from '../../../words/languages.js';
import { Phrasebook, type Phrases } from '../../../words/phrasebook.js';
import { fetchText } from '../../common/fetch-text.js';
import { urls } from '../../site/urls.js';
import type { Grade } from '../attempt.js';

/** Gives a runner's verdicts in the page's language. The phrases tell of the suite, so they too wait for a check. */
export function translated(grade: Grade, id: string, lang: string): Grade {
  const locale = localeOf(lang);
  if (!locale) return grade;
  return async (...answer) => {
    const phrases = fetchText(urls.phrases(id, locale))
      .then((text) => JSON.parse(text) as Phrases)
      // A verdict in English is better than none.
      .catch(() => ({}));
    return translateVerdict(await grade(...answer), new Phrasebook(await phrases));
  };
}
