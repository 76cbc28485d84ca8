import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { writeProgressFile } from '../../progress/file.js';
import { NO_PROGRESS, workOn } from '../../progress/format.js';
import { answerOf } from '../../progress/work.js';
import { download } from '../progress/download.js';
import { Notice } from '../progress/Notice.js';
import { savedWork } from '../progress/use-saved-work.js';
import { useStrings } from '../strings/index.js';

interface Props {
  /** The exercises that are done on this site. */
  readonly ids: readonly string[];
  /** Those that are handed in as files of their own. */
  readonly ownIds: readonly string[];
}

/** Downloads the work on these exercises alone, unless none has an answer. */
function handIn(ids: readonly string[]): { file?: string; answered: number } {
  savedWork().refresh();
  const { progress } = savedWork().state;
  const answered = ids.filter((id) => answerOf(workOn(progress, id)));
  if (answered.length === 0) return { answered: 0 };
  const exercises = Object.fromEntries(answered.map((id) => [id, workOn(progress, id)]));
  const file = download('touchpath-hand-in', writeProgressFile({ ...NO_PROGRESS, exercises }));
  return { file, answered: answered.length };
}

export function HandIn({ ids, ownIds }: Props): JSX.Element {
  const { assignment, join } = useStrings();
  const strings = assignment.handIn;
  const [outcome, setOutcome] = useState<ReturnType<typeof handIn>>();
  const also = ownIds.length > 0 && strings.also(join.list(ownIds.map((id) => `${id}.ts`)));
  return (
    <section class="hand-in tp-card" aria-labelledby="hand-in-title">
      <div class="hand-in-body">
        <div>
          <h3 id="hand-in-title">{strings.title}</h3>
          <p>
            {strings.about}
            {join.gap}
            {also}
          </p>
          <p>{strings.rule}</p>
        </div>
        <button type="button" class="tp-button primary large" onClick={() => setOutcome(handIn(ids))}>
          {strings.button}
        </button>
      </div>
      <div role="status">
        {outcome?.file && (
          <p class="transfer-done">{strings.done(outcome.file, outcome.answered, ids.length)}</p>
        )}
      </div>
      {outcome?.answered === 0 && <Notice>{strings.nothing}</Notice>}
    </section>
  );
}
