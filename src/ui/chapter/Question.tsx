import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../common/Icon.js';
import { InlineCode } from '../common/InlineCode.js';
import { stringsFor } from '../strings/index.js';
import './question.css';

interface Props {
  readonly question: string;
  readonly choices: readonly string[];
  readonly right: string;
  readonly lang: string;
  /** Shown once the reader has chosen. */
  readonly children?: ComponentChildren;
}

/** A question that the reader commits to before seeing the answer. */
export function Question({ question, choices, right, lang, children }: Props): JSX.Element {
  const { prediction: strings, join } = stringsFor(lang);
  const [chosen, setChosen] = useState<string>();
  return (
    <div class="question tp-card tp-block not-content" role="group" aria-label={strings.title}>
      <span class="tp-label">{strings.title}</span>
      <p class="question-text">
        <InlineCode text={question} />
      </p>
      <div class="question-choices">
        {choices.map((choice) => (
          <button
            key={choice}
            type="button"
            class="tp-button"
            aria-pressed={choice === chosen}
            data-right={choice === chosen ? choice === right : undefined}
            onClick={() => setChosen(choice)}
          >
            {choice === chosen && <Icon name={choice === right ? 'check' : 'close'} />}
            {choice}
          </button>
        ))}
      </div>
      <div role="status">
        <div class="question-answer" hidden={chosen === undefined}>
          <strong>{chosen === right ? strings.right : strings.wrong(right)}</strong>
          {join.gap}
          {children}
        </div>
      </div>
    </div>
  );
}
