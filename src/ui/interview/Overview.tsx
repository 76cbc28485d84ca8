import type { JSX } from 'preact';
import { idIn } from '../../interview/items.js';
import { countBeliefs } from '../../interview/marking.js';
import { MOCK_MINUTES, runningSitting } from '../../interview/mock.js';
import { answersOn, answersTo, standingOf } from '../../interview/schedule.js';
import { type Topic, TOPICS } from '../../interview/topics.js';
import type { Answer } from '../../progress/format.js';
import { Icon } from '../common/Icon.js';
import { Pages } from '../site/urls.js';
import { usePages } from '../site/use-pages.js';
import { Language, stringsFor } from '../strings/index.js';
import { Belief } from './Belief.js';
import { usePractice } from './hooks.js';
import { noteOn, type Notes } from './material.js';
import { useWords, wordsFor } from './words.js';
import './overview.css';

interface Props {
  readonly questionIds: readonly string[];
  readonly notes: Notes;
  readonly lang: string;
}

const LATEST = 10;
const BELIEFS_SHOWN = 4;

function TopicRow({ topic, answers }: { topic: Topic; answers: readonly Answer[] }): JSX.Element {
  const pages = usePages();
  const words = useWords();
  const latest = answers.slice(-LATEST);
  const standing = standingOf(answers);
  const label =
    latest.length > 0 && words.overview.latest(latest.filter(({ right }) => right).length, latest.length);
  return (
    <li>
      <strong>{words.topics[topic]}</strong>
      <span class="pips" {...(label && { role: 'img', 'aria-label': label, title: label })}>
        {Array.from({ length: LATEST }, (_, index) => (
          <i key={index} data-right={latest[index]?.right} />
        ))}
      </span>
      <span class="topic-standing" data-standing={standing}>
        {words.standing[standing]}
      </span>
      <a
        class="interview-link"
        href={`${pages.interview('questions')}?topic=${topic}`}
        aria-label={words.overview.practiseTopic(words.topics[topic])}
      >
        {words.overview.practise}
      </a>
    </li>
  );
}

/** The three ways to practise, and how the learner stands. */
export function Overview({ questionIds, notes, lang }: Props): JSX.Element {
  const pages = new Pages(lang);
  const { overview: words, parts, fullStop } = wordsFor(lang);
  const practice = usePractice();
  const { answers } = practice;
  const known = questionIds.filter((id) => answersTo(answers, id).at(-1)?.right).length;
  const running = runningSitting(practice, Date.now());
  const ways = [
    {
      part: 'drills',
      ...words.drills,
      fact: words.drills.fact(answers.filter(({ item }) => idIn(item, 'drill')).length),
    },
    { part: 'questions', ...words.questions, fact: words.questions.fact(known, questionIds.length) },
    {
      part: 'mock',
      ...words.mock,
      fact: running ? words.mock.running : words.mock.fact(MOCK_MINUTES),
      go: running ? words.mock.resume : words.mock.go,
    },
  ] as const;
  const beliefs = countBeliefs(answers).flatMap(([id, times]) => {
    const note = noteOn(notes, id);
    return note ? { id, note, times } : [];
  });

  return (
    <Language.Provider value={lang}>
      <p class="interview-lead">{words.lead}</p>
      <div class="ways">
        {ways.map(({ part, about, fact, go }) => (
          <a key={part} class="way tp-card" href={pages.interview(part)}>
            <span class="tp-label">{fact}</span>
            <h2>{parts[part]}</h2>
            <p>{about}</p>
            <span class="interview-link">
              {go}
              <Icon name="arrow_forward" />
            </span>
          </a>
        ))}
      </div>
      <section data-pagefind-ignore>
        <h2>{words.topics}</h2>
        <ul class="topic-rows">
          {TOPICS.map((topic) => (
            <TopicRow key={topic} topic={topic} answers={answersOn(answers, topic)} />
          ))}
        </ul>
      </section>
      {beliefs.length > 0 && (
        <section>
          <h2>{words.beliefs}</h2>
          <div class="belief-grid">
            {beliefs.slice(0, BELIEFS_SHOWN).map(({ id, note, times }) => (
              <Belief key={id} note={note} aside={words.times(times)} />
            ))}
          </div>
        </section>
      )}
      <p class="interview-note">
        {words.saved}
        {stringsFor(lang).join.gap}
        <a href={pages.course()}>{words.transfer}</a>
        {fullStop}
      </p>
    </Language.Provider>
  );
}
