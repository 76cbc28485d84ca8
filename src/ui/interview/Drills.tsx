import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Drill } from '../../interview/drills/drill.js';
import { formatDrillId, KINDS, LEVELS, parseDrillId } from '../../interview/drills/id.js';
import { idIn } from '../../interview/items.js';
import { markDrill } from '../../interview/marking.js';
import { type DrillWish, nextDrill } from '../../interview/schedule.js';
import { Icon } from '../common/Icon.js';
import { Notice } from '../progress/Notice.js';
import { StorageNotices } from '../progress/StorageNotices.js';
import { usePages } from '../site/use-pages.js';
import { Language } from '../strings/index.js';
import { DrillCard } from './DrillCard.js';
import { Feedback } from './Feedback.js';
import { type Engine, inAddress, keepInAddress, practiceLog, random, useEngine } from './hooks.js';
import type { Notes } from './material.js';
import { Segments } from './Segments.js';
import { useWords, wordsFor } from './words.js';

interface Turn {
  readonly drill: Drill;
  readonly chosen?: number;
  readonly takesFocus?: boolean;
  readonly badLink?: boolean;
}

function CopyLink({ id }: { id: string }): JSX.Element {
  const pages = usePages();
  const words = useWords().drill;
  const [label, setLabel] = useState(words.copy);
  const copy = async (): Promise<void> =>
    navigator.clipboard.writeText(new URL(pages.drill(id), location.href).href);
  const onClick = (): void =>
    void copy().then(
      () => setLabel(words.copied),
      () => setLabel(words.notCopied),
    );
  return (
    <button type="button" class="tp-button small quiet" aria-live="polite" onClick={onClick}>
      <Icon name="share" />
      {label}
    </button>
  );
}

/** The level of the latest drill that was answered. */
function usualLevel(): DrillWish['level'] {
  const drills = practiceLog().practice.answers.flatMap(
    ({ item }) => parseDrillId(idIn(item, 'drill') ?? '') ?? [],
  );
  return drills.at(-1)?.level ?? 1;
}

/** One drill after another. The address always names the one on the page. */
export function Drills({ notes, lang }: { notes: Notes; lang: string }): JSX.Element {
  const words = wordsFor(lang);
  const engine = useEngine();
  const [wish, setWish] = useState<DrillWish>({ level: 1 });
  const [turn, setTurn] = useState<Turn>();
  const [tally, setTally] = useState<readonly boolean[]>([]);

  const show = (next: Turn, wished: DrillWish): void => {
    setWish(wished);
    setTurn(next);
    keepInAddress({ drill: formatDrillId(next.drill.id), only: wished.kind });
  };
  const deal = ({ makeDrill }: Engine, wished: DrillWish, rest: Omit<Turn, 'drill'> = {}): void =>
    show({ drill: nextDrill(makeDrill, wished, practiceLog().practice.answers, random), ...rest }, wished);
  const change = (wished: DrillWish): void => void (typeof engine === 'object' && deal(engine, wished));

  useLayoutEffect(() => {
    if (typeof engine !== 'object') return;
    const named = inAddress('drill');
    const id = parseDrillId(named ?? '');
    const kind = KINDS.find((one) => one === inAddress('only'));
    if (id) show({ drill: engine.makeDrill(id) }, { level: id.level, kind });
    else deal(engine, { level: usualLevel(), kind }, { badLink: named !== undefined });
  }, [engine]);

  const choose = (drill: Drill, chosen: number): void => {
    const mark = markDrill(drill, chosen);
    // A second try, after a reload or from a report, shows nothing of what the learner knows.
    if (!practiceLog().practice.answers.some(({ item }) => item === mark.item)) practiceLog().answer(mark);
    setTally([...tally, mark.right]);
    setTurn({ drill, chosen });
  };
  const id = turn && formatDrillId(turn.drill.id);

  return (
    <Language.Provider value={lang}>
      <div class="interview-tools">
        <Segments
          label={words.level}
          choices={LEVELS}
          titleOf={(level) => words.levels[level]}
          value={wish.level}
          onChange={(level) => change({ ...wish, level })}
        />
        <Segments
          label={words.drill.kind}
          choices={[undefined, ...KINDS]}
          titleOf={(kind) => words.drill.shortKinds[kind ?? 'any']}
          value={wish.kind}
          onChange={(kind) => change({ ...wish, kind })}
        />
      </div>
      <div class="tp-card">
        <StorageNotices />
        {turn?.badLink && <Notice>{words.drill.badLink}</Notice>}
        {turn && id && typeof engine === 'object' ? (
          <div key={id}>
            <DrillCard
              drill={turn.drill}
              chosen={turn.chosen}
              marked={turn.chosen !== undefined}
              takesFocus={turn.takesFocus ?? false}
              onChoose={(chosen) => choose(turn.drill, chosen)}
            >
              <div class="drill-foot">
                {tally.length > 0 && (
                  <p class="interview-note">
                    {words.drill.tally(tally.filter(Boolean).length, tally.length)}
                  </p>
                )}
                <span class="interview-note">{words.drill.number(turn.drill.id.seed)}</span>
                <CopyLink id={id} />
              </div>
            </DrillCard>
            {turn.chosen !== undefined && (
              <Feedback
                drill={turn.drill}
                chosen={turn.chosen}
                notes={notes}
                engine={engine}
                onNext={() => deal(engine, wish, { takesFocus: true })}
              />
            )}
          </div>
        ) : (
          <p class="interview-waiting" role="status">
            {engine === 'failed' ? words.notLoaded : words.loading}
          </p>
        )}
      </div>
    </Language.Provider>
  );
}
