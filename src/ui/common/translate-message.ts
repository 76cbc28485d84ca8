import { localeOf } from '../../words/languages.js';

/** What a sandbox or a runner said, in the page's language. The phrases are many, so they wait for a first message. */
export async function translateMessage(message: string, lang: string): Promise<string> {
  if (!localeOf(lang)) return message;
  try {
    const [{ Phrasebook }, { commonPhrases }] = await Promise.all([
      import('../../words/phrasebook.js'),
      import('../../words/common-phrases.js'),
    ]);
    return new Phrasebook(commonPhrases(lang)).translate(message);
  } catch {
    // A message in English is better than none.
    return message;
  }
}
