import { getCollection, type CollectionEntry } from 'astro:content';
import { inCourseOrder } from '../../grader/exercise.js';
import { localeOf, TRANSLATIONS } from '../../words/languages.js';
import { makeOutline, type PageLink, type Part } from './outline.js';
import { Pages } from './urls.js';

export type Page = CollectionEntry<'docs'>;

export interface Exercise {
  readonly id: string;
  readonly data: CollectionEntry<'exercises'>['data'];
  /** The entry to render. */
  readonly task: CollectionEntry<'exercises' | 'translatedTasks'>;
}

/** The pages of the content under their English ids. One that is not translated is in English. */
export async function listPages(lang: string): Promise<Page[]> {
  const pages = await getCollection('docs');
  const locales = TRANSLATIONS.map(localeOf);
  return pages
    .filter(({ id }) => !locales.includes(id.split('/')[0]))
    .map((page) => ({
      ...(pages.find(({ id }) => id === `${localeOf(lang)}/${page.id}`) ?? page),
      id: page.id,
    }));
}

/** The exercises in the order of the course. One that is not translated is in English. */
export async function listExercises(lang: string): Promise<Exercise[]> {
  const [originals, translations] = await Promise.all([
    getCollection('exercises'),
    getCollection('translatedTasks'),
  ]);
  return originals
    .map((original): Exercise => {
      const { id, data } = original;
      const task = translations.find((one) => one.id === `${id}/task.${localeOf(lang)}.mdx`) ?? original;
      return { id, data: { ...data, ...task.data }, task };
    })
    .sort((a, b) => inCourseOrder({ id: a.id, ...a.data }, { id: b.id, ...b.data }));
}

/** Links to the pages of the content that have these ids, in that order. */
export async function pageLinks(ids: readonly string[], lang: string): Promise<PageLink[]> {
  const pages = await listPages(lang);
  return ids.flatMap((id) =>
    pages
      .filter((page) => page.id === id)
      .map(({ data }) => ({ title: data.title, href: new Pages(lang).page(id) })),
  );
}

/** The course, from the front matter of its chapters and tasks. */
export async function readOutline(lang: string): Promise<Part[]> {
  const addresses = new Pages(lang);
  const pages = (await listPages(lang)).flatMap(({ id, data: { chapter, title, description } }) =>
    chapter === undefined ? [] : { number: chapter, title, description, href: addresses.page(id) },
  );
  const exercises = (await listExercises(lang)).map(
    ({ id, data: { title, chapter, difficulty, points } }) => ({
      id,
      title,
      chapter,
      difficulty,
      points,
      href: addresses.exercise(id),
    }),
  );
  return makeOutline(pages, exercises);
}
