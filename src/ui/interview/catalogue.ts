// Build time only: joins the practice material to the chapters. A link that would lead nowhere fails the build.
import { MOCK_EXERCISES } from '../../content/interview/exercises.js';
import { questionsIn, slipsIn } from '../../content/interview/translated.js';
import { MYTHS, SLIPS } from '../../interview/misconceptions.js';
import { type ChapterName, TOPIC_CHAPTERS, topicOf } from '../../interview/topics.js';
import { listExercises, listPages, type Page } from '../site/course.js';
import type { PageLink } from '../site/outline.js';
import { Pages } from '../site/urls.js';
import type { Card, CodingRound, Note, Notes } from './material.js';

const entriesOf = Object.entries as <Key extends string, Value>(table: Record<Key, Value>) => [Key, Value][];

async function readChapters(lang: string): Promise<(name: ChapterName) => Page> {
  const pages = await listPages(lang);
  return (name) => {
    const page = pages.find(({ id }) => id === `chapters/${name}`);
    if (!page) throw new Error(`Interview practice links to the chapter ${name}, which is not there.`);
    return page;
  };
}

const linkTo = (lang: string, { id, data }: Page, anchor = ''): PageLink => ({
  title: data.title,
  href: new Pages(lang).page(id) + anchor,
});

export async function readNotes(lang: string): Promise<Notes> {
  const chapter = await readChapters(lang);
  const myths = entriesOf(MYTHS).map(([id, name]): [string, Note] => {
    const myth = chapter(name).data.myths?.[id];
    if (!myth) throw new Error(`Drills use the myth ${id}, which the chapter ${name} does not have.`);
    return [id, { ...myth, chapter: linkTo(lang, chapter(name), `#myth-${id}`) }];
  });
  const slips = entriesOf(SLIPS).map(([id, name]): [string, Note] => [
    id,
    { ...slipsIn(lang)[id], chapter: linkTo(lang, chapter(name)) },
  ]);
  return Object.fromEntries([...myths, ...slips]);
}

export async function readCards(lang: string): Promise<Card[]> {
  const chapter = await readChapters(lang);
  return questionsIn(lang).map((question) => ({
    ...question,
    topic: topicOf(question.chapter),
    link: linkTo(lang, chapter(question.chapter)),
  }));
}

export async function readCodingRounds(lang: string): Promise<CodingRound[]> {
  const [chapter, exercises] = await Promise.all([readChapters(lang), listExercises(lang)]);
  return entriesOf(MOCK_EXERCISES).map(([id, level]) => {
    const data = exercises.find((exercise) => exercise.id === id)?.data;
    const name = Object.values(TOPIC_CHAPTERS)
      .flat()
      .find((one) => chapter(one).data.chapter === data?.chapter);
    if (!data || !name) throw new Error(`Mock interviews use the exercise ${id}, which is in no chapter.`);
    return { id, level, title: data.title, topic: topicOf(name) };
  });
}
