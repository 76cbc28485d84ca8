import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Drill } from '../../interview/drills/drill.js';
import { Icon } from '../common/Icon.js';
import { InlineCode } from '../common/InlineCode.js';
import { useStrings } from '../strings/index.js';
import { optionsOf, questionOf } from './describe.js';
import { useArrival } from './hooks.js';
import { Situation } from './Situation.js';
import { useWords } from './words.js';
import './drill.css';

interface Props {
  readonly drill: Drill;
  readonly chosen: number | undefined;
  /** The choice is final, and the right option is shown. */
  readonly marked: boolean;
  readonly takesFocus: boolean;
  readonly onChoose: (option: number) => void;
  /** Goes under the options. */
  readonly children?: ComponentChildren;
}

/** A drill and its options, which their numbers choose too. */
export function DrillCard({ drill, chosen, marked, takesFocus, onChoose, children }: Props): JSX.Element {
  const words = useWords().drill;
  const { join } = useStrings();
  const heading = useArrival<HTMLHeadingElement>(takesFocus, '.tp-card');
  const choose = (option: number): void => void (marked || onChoose(option));

  useLayoutEffect(() => {
    const onKey = ({ key, target, altKey, ctrlKey, metaKey }: KeyboardEvent): void => {
      const isHere = target === document.body || (target as Element).closest('.interview');
      if (isHere && !altKey && !ctrlKey && !metaKey && drill.options[Number(key) - 1])
        choose(Number(key) - 1);
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  });

  return (
    <div class="drill" data-kind={drill.kind}>
      <h2 class="drill-question" ref={heading} tabIndex={-1}>
        <InlineCode text={questionOf(drill, words)} />
      </h2>
      <Situation drill={drill} />
      <div class="drill-answers">
        <div class="drill-options" role="group" aria-label={words.options}>
          {optionsOf(drill, words).map((lines, index) => {
            const verdict =
              marked && (index === drill.right ? 'right' : index === chosen ? 'wrong' : 'other');
            const isNamed = verdict === 'right' || verdict === 'wrong';
            return (
              <button
                key={index}
                type="button"
                class="drill-option"
                data-verdict={verdict || undefined}
                aria-pressed={index === chosen}
                aria-disabled={marked}
                aria-keyshortcuts={String(index + 1)}
                onClick={() => choose(index)}
              >
                <kbd aria-hidden="true">
                  {isNamed ? <Icon name={verdict === 'right' ? 'check' : 'close'} /> : index + 1}
                </kbd>
                {isNamed && (
                  <span class="sr-only">
                    {join.labelled(verdict === 'right' ? words.isRight : words.isYours, '')}
                  </span>
                )}
                <span class="drill-lines">
                  {lines.map((line, at) => (
                    <span key={at}>
                      <InlineCode text={line} />{' '}
                    </span>
                  ))}
                </span>
              </button>
            );
          })}
        </div>
        {drill.kind === 'order' && !drill.showsDispatch && (
          <p class="interview-note">
            <InlineCode text={words.withoutDispatch} />
          </p>
        )}
        {children}
      </div>
    </div>
  );
}
