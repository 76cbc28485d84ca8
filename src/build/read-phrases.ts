import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { decodeText } from '../grader/decode-text.js';
import { localeOf } from '../words/languages.js';
import { Phrasebook, type Phrases } from '../words/phrasebook.js';

const phrasesSchema = z.record(z.string(), z.string());

/** The phrases of an exercise's folder, or of a chapter's samples. None if they are not translated. */
export function readPhrases(folder: string, lang: string): Phrases {
  const locale = localeOf(lang);
  const file = join(folder, `phrases.${locale}.yaml`);
  if (!locale || !existsSync(file)) return {};
  try {
    const phrases = phrasesSchema.parse(parse(decodeText(readFileSync(file))));
    // A book checks its entries as it is made.
    new Phrasebook(phrases);
    return phrases;
  } catch (cause) {
    const reason = cause instanceof z.ZodError ? z.prettifyError(cause) : String(cause);
    throw new Error(`${file} is wrong:\n${reason}`, { cause });
  }
}
