import type { JSX } from 'preact';
import { formatDrillId, parseDrillId } from '../../interview/drills/id.js';
import { idIn } from '../../interview/items.js';
import { type Result, scoreByTopic, type Sitting } from '../../interview/mock.js';
import { Icon } from '../common/Icon.js';
import { InlineCode } from '../common/InlineCode.js';
import type { Pages } from '../site/urls.js';
import { usePages } from '../site/use-pages.js';
import { Belief } from './Belief.js';
import { useArrival } from './hooks.js';
import { type Card, type CodingRound, noteOn, type Notes } from './material.js';
import { formatClock } from './MockBar.js';
import { topicTitle, useWords, type Words } from './words.js';

export interface Sources {
  readonly cards: readonly Card[];
  readonly exercises: readonly CodingRound[];
  readonly notes: Notes;
}

const ICONS = { right: 'check', wrong: 'close', open: 'more_horiz' };

function describe(
  pages: Pages,
  item: string,
  { cards, exercises }: Sources,
  words: Words,
): { text: string; href?: string } {
  const drill = parseDrillId(idIn(item, 'drill') ?? '');
  const card = cards.find(({ id }) => id === idIn(item, 'question'));
  const exercise = exercises.find(({ id }) => id === idIn(item, 'exercise'));
  const { kinds, named } = words.mock;
  if (drill)
    return {
      text: named(kinds.drill, words.drill.kinds[drill.kind]),
      href: pages.drill(formatDrillId(drill)),
    };
  if (exercise) return { text: named(kinds.exercise, exercise.title), href: pages.exercise(exercise.id) };
  return card ? { text: card.ask, href: `${pages.interview('questions')}#${card.id}` } : { text: item };
}

function ResultRow({
  result: { round, answer },
  sources,
}: {
  result: Result;
  sources: Sources;
}): JSX.Element {
  const pages = usePages();
  const words = useWords();
  const { text, href } = describe(pages, round.item, sources, words);
  const outcome = answer ? (answer.right ? 'right' : 'wrong') : 'open';
  return (
    <li>
      <span
        class="result-mark"
        data-outcome={outcome}
        role="img"
        aria-label={words.mock.outcomes[outcome]}
        title={words.mock.outcomes[outcome]}
      >
        <Icon name={ICONS[outcome]} />
      </span>
      <div>
        <a href={href}>
          <InlineCode text={text} />
        </a>
        {answer?.beliefs
          ?.flatMap((id) => noteOn(sources.notes, id) ?? [])
          .map((note) => (
            <Belief key={note.claim} note={note} />
          ))}
      </div>
    </li>
  );
}

/** A finished interview by topic, the weakest first. */
export function Report({ sitting, sources }: { sitting: Sitting; sources: Sources }): JSX.Element {
  const pages = usePages();
  const words = useWords();
  const { mock, results, msUsed } = sitting;
  const scores = scoreByTopic(results);
  const weakest =
    scores.find(({ results: own }) => own.some(({ answer }) => answer?.right === false)) ??
    scores.find(({ right, results: own }) => right < own.length);
  return (
    <section class="report tp-card" aria-label={words.mock.report}>
      <div class="report-head">
        <div>
          <p class="tp-label">
            {words.mock.report} · {words.mock.took(formatClock(msUsed), mock.minutes)}
          </p>
          <h2 ref={useArrival<HTMLHeadingElement>(true, '.report-head')} tabIndex={-1}>
            <strong>{results.filter(({ answer }) => answer?.right).length}</strong>{' '}
            {words.mock.right(results.length)}
          </h2>
        </div>
        {weakest ? (
          <a
            class="tp-button primary"
            href={`${pages.interview('questions')}?topic=${encodeURIComponent(weakest.topic)}`}
          >
            {words.mock.revise(topicTitle(words, weakest.topic))}
            <Icon name="arrow_forward" />
          </a>
        ) : (
          <p>{words.mock.clean}</p>
        )}
      </div>
      {scores.map(({ topic, right, results: own }) => (
        <div key={topic} class="report-topic">
          <h3>
            {topicTitle(words, topic)} <span>{words.score(right, own.length)}</span>
          </h3>
          <ul>
            {own.map((result) => (
              <ResultRow key={result.round.item} result={result} sources={sources} />
            ))}
          </ul>
        </div>
      ))}
    </section>
  );
}
