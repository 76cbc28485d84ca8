export const punctuation = {
  /** How texts are put together, which a component must not decide. */
  join: {
    /** What stands between two sentences. */
    gap: ' ',
    list: (items: readonly string[]): string => items.join(', '),
    clauses: (clauses: readonly string[]): string => clauses.join('; '),
    labelled: (label: string, text: string): string => `${label}: ${text}`,
    headed: (headline: string, sentence: string): string => `${headline}. ${sentence}`,
  },
};
