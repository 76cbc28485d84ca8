import { localeOf } from '../../words/languages.js';

const under = (path: string): string => `${import.meta.env.BASE_URL.replace(/\/$/, '')}/${path}`;

/** The files that pages fetch, under the site's base path. */
export const urls = {
  containerProject: (): string => under('workers/webcontainer.json'),
  phrases: (id: string, locale: string): string => under(`exercises/${id}/phrases.${locale}.json`),
  proof: (id: string): string => under(`interview/proofs/${id}.json`),
  solution: (id: string): string => under(`exercises/${id}/solution.txt`),
  suite: (id: string): string => under(`exercises/${id}/suite.json`),
  worker: (name: 'phone' | 'grader' | 'language'): string => under(`workers/${name}.js`),
};

/** The addresses of one language's pages. */
export class Pages {
  readonly #root: string;

  constructor(lang: string) {
    const locale = localeOf(lang);
    this.#root = under(locale ? `${locale}/` : '');
  }

  home(): string {
    return this.#root;
  }

  page(slug: string): string {
    return `${this.#root}${slug}/`;
  }

  course(): string {
    return this.page('course');
  }

  assignment(token: string): string {
    return `${this.page('assignment')}#${token}`;
  }

  exercise(id: string): string {
    return this.page(`exercises/${id}`);
  }

  interview(part?: 'drills' | 'questions' | 'mock'): string {
    return this.page(part ? `interview/${part}` : 'interview');
  }

  drill(id: string): string {
    return `${this.interview('drills')}?drill=${id}`;
  }

  mockExercise(id: string): string {
    return this.page(`interview/mock/${id}`);
  }

  reference(slug?: string): string {
    return this.page(slug ? `reference/${slug}` : 'reference');
  }
}
