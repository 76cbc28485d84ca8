import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type DrillId, parseDrillId } from '../../interview/drills/id.js';
import { idIn } from '../../interview/items.js';
import { type Mark, markDrill } from '../../interview/marking.js';
import type { Mock, Round } from '../../progress/format.js';
import { currentDraft, timeAfter, withFacts } from '../../progress/work.js';
import { Icon } from '../common/Icon.js';
import { savedWork } from '../progress/use-saved-work.js';
import { usePages } from '../site/use-pages.js';
import { DrillCard } from './DrillCard.js';
import { Flashcard } from './Flashcard.js';
import { type Engine, practiceLog, useArrival } from './hooks.js';
import type { Card, CodingRound } from './material.js';
import { useWords } from './words.js';

interface Props {
  readonly mock: Mock;
  readonly round: Round;
  readonly cards: readonly Card[];
  readonly exercises: readonly CodingRound[];
  readonly engine: Engine;
}

function DrillRound({
  id,
  engine,
  onMark,
}: {
  id: DrillId;
  engine: Engine;
  onMark: (mark: Mark) => void;
}): JSX.Element {
  const drill = useMemo(() => engine.makeDrill(id), []);
  const [chosen, setChosen] = useState<number>();
  const lockIn = (): void => void (chosen !== undefined && onMark(markDrill(drill, chosen)));
  return (
    <div onKeyDown={({ key, target }) => key === 'Enter' && target instanceof HTMLHeadingElement && lockIn()}>
      <DrillCard drill={drill} chosen={chosen} marked={false} takesFocus onChoose={setChosen}>
        <div class="drill-foot">
          <button type="button" class="tp-button primary" disabled={chosen === undefined} onClick={lockIn}>
            {useWords().mock.lockIn}
            <Icon name="arrow_forward" />
          </button>
        </div>
      </DrillCard>
    </div>
  );
}

function CodeRound({ mock, exercise: { id, title } }: { mock: Mock; exercise: CodingRound }): JSX.Element {
  const pages = usePages();
  const words = useWords().mock;
  // As Reset does, this keeps a draft from before the interview, and has the editor open with the starter.
  const setDraftAside = (): void => {
    const draft = currentDraft(savedWork().workOn(id));
    if (draft && draft.at < mock.startedAt)
      savedWork().change(id, (work) => withFacts(work, { resetAt: timeAfter(work, Date.now()) }));
  };
  return (
    <div class="flashcard-part">
      <p class="tp-label">{words.coding}</p>
      <h2 ref={useArrival<HTMLHeadingElement>(true, '.tp-card')} tabIndex={-1}>
        {title}
      </h2>
      <p class="interview-note">{words.codingAbout}</p>
      <div class="interview-actions">
        <a
          class="tp-button primary"
          href={pages.mockExercise(id)}
          onClick={setDraftAside}
          onAuxClick={setDraftAside}
        >
          {words.openWorkbench}
          <Icon name="arrow_forward" />
        </a>
      </div>
    </div>
  );
}

/** The round that is being asked. */
export function MockRound({ mock, round: { item, topic }, cards, exercises, engine }: Props): JSX.Element {
  const words = useWords();
  const record = (mark: Mark): void => practiceLog().answer({ ...mark, item, mock: mock.startedAt });
  const markAs = (right: boolean): void => record({ item, topic, right });
  const drill = parseDrillId(idIn(item, 'drill') ?? '');
  const card = cards.find(({ id }) => id === idIn(item, 'question'));
  const exercise = exercises.find(({ id }) => id === idIn(item, 'exercise'));

  if (drill) return <DrillRound id={drill} engine={engine} onMark={record} />;
  if (card) return <Flashcard card={card} takesFocus onMark={markAs} />;
  if (exercise) return <CodeRound mock={mock} exercise={exercise} />;
  return (
    <div class="flashcard-part">
      <p>{words.mock.unknownRound}</p>
      <div class="interview-actions">
        <button type="button" class="tp-button" onClick={() => markAs(false)}>
          {words.question.skip}
        </button>
      </div>
    </div>
  );
}
