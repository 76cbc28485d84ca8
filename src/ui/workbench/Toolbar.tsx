import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { workOn } from '../../progress/format.js';
import { draftBeforeReset } from '../../progress/work.js';
import { Icon } from '../common/Icon.js';
import { useStore } from '../common/store.js';
import type { PhoneSession } from '../phone/session.js';
import { useSavedWork } from '../progress/use-saved-work.js';
import { useStrings } from '../strings/index.js';
import type { Attempt } from './attempt.js';
import type { Drafts } from './drafts.js';

interface Props {
  readonly id: string;
  readonly attempt: Attempt;
  readonly drafts: Drafts | undefined;
  readonly session: PhoneSession;
}

/** Reset and its undoing are one button, so the focus stays where the way back is. */
function ResetButton({ id, attempt, drafts }: Omit<Props, 'session'>): JSX.Element {
  const strings = useStrings().workbench;
  const { edited } = useStore(attempt);
  const work = workOn(useSavedWork().progress, id);
  const undoes = !edited && draftBeforeReset(work) !== undefined;
  return (
    <button
      type="button"
      class="tp-button quiet"
      disabled={!edited && !undoes}
      onClick={() => (undoes ? drafts?.undoReset() : drafts?.reset())}
    >
      {undoes ? strings.undoReset : strings.reset}
    </button>
  );
}

function SaveState({ attempt }: { attempt: Attempt }): JSX.Element {
  const strings = useStrings().workbench;
  const { edited } = useStore(attempt);
  const { unsaved } = useSavedWork();
  return (
    <span class="save-state" data-unsaved={unsaved}>
      {edited && (unsaved ? strings.notSaved : strings.saved)}
    </span>
  );
}

/** Reset, Run and Check, above the editor. */
export function Toolbar({ id, attempt, drafts, session }: Props): JSX.Element {
  const strings = useStrings().workbench;

  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.repeat || event.isComposing)
        return;
      event.preventDefault();
      void attempt.check();
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, [attempt]);

  return (
    <div class="tp-card-bar answer-bar">
      <div>
        <h2 class="tp-label">{strings.title}</h2>
        <SaveState attempt={attempt} />
      </div>
      <ResetButton id={id} attempt={attempt} drafts={drafts} />
      <button type="button" class="tp-button" onClick={() => session.restart(attempt.state.source)}>
        <Icon name="play_arrow" />
        {strings.run}
      </button>
      <button
        type="button"
        class="tp-button primary"
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={() => void attempt.check()}
      >
        {strings.check}
        <kbd aria-hidden="true">{strings.checkKeys}</kbd>
      </button>
    </div>
  );
}
