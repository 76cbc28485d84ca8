import type { punctuation as english } from '../en/punctuation.js';

export const punctuation: typeof english = {
  join: {
    gap: '',
    list: (items) => items.join('、'),
    clauses: (clauses) => clauses.join('；'),
    labelled: (label, text) => `${label}：${text}`,
    headed: (headline, sentence) => `${headline}。${sentence}`,
  },
};
