import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { itemOf } from '../../interview/items.js';
import { sittingOf } from '../../interview/mock.js';
import { workOn } from '../../progress/format.js';
import { Icon } from '../common/Icon.js';
import { useSavedWork } from '../progress/use-saved-work.js';
import { Pages } from '../site/urls.js';
import { Language } from '../strings/index.js';
import { practiceLog, usePractice, useTicking } from './hooks.js';
import { MockBar } from './MockBar.js';
import { wordsFor } from './words.js';

/** Above the workbench of a mock interview: its clock, and the way to its report. It marks the round at a pass. */
export function CodingBar({ id, lang }: { id: string; lang: string }): JSX.Element {
  const pages = new Pages(lang);
  const words = wordsFor(lang).mock;
  const practice = usePractice();
  const [pass] = workOn(useSavedWork().progress, id).passes;
  const started = useTicking();
  const item = itemOf('exercise', id);
  const mock = practice.mocks.findLast(({ rounds }) => rounds.some((round) => round.item === item));
  const sitting = mock && sittingOf(mock, practice, Date.now());
  const result = sitting?.results.find(({ round }) => round.item === item);
  const report = pages.interview('mock') + (mock ? `?report=${mock.startedAt}` : '');
  const isRunning = sitting?.current !== undefined;
  const justPassed = isRunning && !result?.answer && pass !== undefined && pass.at >= sitting.mock.startedAt;

  useLayoutEffect(() => {
    if (justPassed && result)
      practiceLog().answer({ item, topic: result.round.topic, right: true, mock: mock?.startedAt });
  }, [justPassed]);

  return (
    <Language.Provider value={lang}>
      <div class="coding-bar tp-card not-content" data-passed={result?.answer?.right}>
        {isRunning && <MockBar sitting={sitting} onEnd={() => location.assign(report)} />}
        <div role="status">
          {started && !isRunning && (
            <div class="mock-bar">
              <strong>{!mock ? words.over : result?.answer?.right ? words.passed : words.timeUp}</strong>
              <a class="tp-button small primary" href={report}>
                {mock ? words.toReport : words.toMock}
                <Icon name="arrow_forward" />
              </a>
            </div>
          )}
        </div>
      </div>
    </Language.Provider>
  );
}
