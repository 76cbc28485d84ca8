import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { answersTo, standingOf } from '../../interview/schedule.js';
import { TOPICS } from '../../interview/topics.js';
import { InlineCode } from '../common/InlineCode.js';
import { useStrings } from '../strings/index.js';
import { usePractice } from './hooks.js';
import type { Card } from './material.js';
import { Proof } from './Proof.js';
import { useWords } from './words.js';

/** Every question, to read through. It is in the page's HTML, so it can be searched and linked to. */
export function QuestionList({ cards }: { cards: readonly Card[] }): JSX.Element {
  const words = useWords();
  const { join } = useStrings();
  const { answers } = usePractice();

  useLayoutEffect(() => {
    const openNamed = (): void => {
      const named = document.getElementById(location.hash.slice(1));
      if (named instanceof HTMLDetailsElement) named.open = true;
    };
    openNamed();
    addEventListener('hashchange', openNamed);
    return () => removeEventListener('hashchange', openNamed);
  }, []);

  return (
    <section class="question-list">
      <h2>{words.question.all(cards.length)}</h2>
      {TOPICS.map((topic) => (
        <section key={topic}>
          <h3 id={topic}>{words.topics[topic]}</h3>
          <div>
            {cards
              .filter((card) => card.topic === topic)
              .map((card) => {
                const standing = standingOf(answersTo(answers, card.id));
                return (
                  <details key={card.id} id={card.id}>
                    <summary>
                      <span
                        class="standing-dot"
                        data-standing={standing}
                        role="img"
                        aria-label={words.standing[standing]}
                      />
                      <span>
                        <InlineCode text={card.ask} />
                      </span>
                    </summary>
                    <div class="question-body">
                      <p>
                        <InlineCode text={card.answer} />
                      </p>
                      <p>
                        <strong>
                          <InlineCode text={card.followUp.ask} />
                        </strong>
                        {join.gap}
                        <InlineCode text={card.followUp.answer} />
                      </p>
                      <Proof card={card} />
                    </div>
                  </details>
                );
              })}
          </div>
        </section>
      ))}
    </section>
  );
}
