/** The languages that the course is translated into, as BCP 47 tags. */
export const TRANSLATIONS = ['zh-CN'] as const;
export const LANGUAGES = ['en', ...TRANSLATIONS] as const;

export type Lang = (typeof LANGUAGES)[number];

/** How a translation is named in addresses and file names. English has no such name. */
export function localeOf(lang: string): string | undefined {
  return TRANSLATIONS.find((one) => one === lang)?.toLowerCase();
}

/** A language's own entry, or the English one for a language that the course does not have. */
export function inLanguage<T>(tables: Readonly<Record<Lang, T>>, lang: string | undefined): T {
  return tables[LANGUAGES.find((one) => one === lang) ?? 'en'];
}
