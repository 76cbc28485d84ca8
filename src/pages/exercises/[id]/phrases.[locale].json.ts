import type { APIRoute, GetStaticPaths } from 'astro';
import { readCatalogue } from '../../../build/catalogue.js';
import { readPhrases } from '../../../build/read-phrases.js';
import { commonPhrases } from '../../../words/common-phrases.js';
import { localeOf, TRANSLATIONS } from '../../../words/languages.js';

export const getStaticPaths: GetStaticPaths = () =>
  readCatalogue().flatMap(({ id, folder }) =>
    TRANSLATIONS.map((lang) => ({ params: { id, locale: localeOf(lang) }, props: { folder, lang } })),
  );

export const GET: APIRoute<{ folder: string; lang: string }> = ({ props: { folder, lang } }) =>
  Response.json({ ...commonPhrases(lang), ...readPhrases(folder, lang) });
