import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PhoneSetup } from '../../live/protocol.js';
import { useSession } from '../phone/use-session.js';
import { Notice } from '../progress/Notice.js';
import { StorageNotices } from '../progress/StorageNotices.js';
import type { Step } from '../site/outline.js';
import { Language, stringsFor } from '../strings/index.js';
import { AnswerEditor } from './AnswerEditor.js';
import { Attempt } from './attempt.js';
import { NextStep } from './NextStep.js';
import { PhonePane } from './PhonePane.js';
import { RunnerBar } from './runners/RunnerBar.js';
import { Runners } from './runners/runners.js';
import { SolutionDialog } from './SolutionDialog.js';
import { Toolbar } from './Toolbar.js';
import { useDrafts } from './use-drafts.js';
import { translated } from './verdict/translated.js';
import { VerdictPanel } from './verdict/VerdictPanel.js';
import { Versions } from './Versions.js';
import './answer.css';

interface Props {
  readonly id: string;
  /** The exercise's scene with its starter. */
  readonly setup: PhoneSetup;
  /** What a pass leads to. The course's last exercise has none. */
  readonly next: Step | undefined;
  readonly lang: string;
}

/** Lays out the parts of an exercise's page. They know of each other only through the stores. */
export function Workbench({ id, setup, next, lang }: Props): JSX.Element {
  const session = useSession(setup, lang);
  const [runners] = useState(() => new Runners(id));
  const [attempt] = useState(() => new Attempt(setup.program.answer, translated(runners.grade, id, lang)));
  const { drafts, heldBack } = useDrafts(id, attempt, session);

  return (
    <Language.Provider value={lang}>
      <div class="workbench not-content">
        <div class="workbench-answer tp-card">
          <Toolbar id={id} attempt={attempt} drafts={drafts} session={session} />
          <StorageNotices id={id} />
          {heldBack && <Notice>{stringsFor(lang).workbench.notRun}</Notice>}
          {/* A new editor for the restored draft, so that Undo cannot turn it back into the starter. */}
          <AnswerEditor key={Boolean(drafts)} attempt={attempt} session={session} />
          {drafts && <Versions id={id} attempt={attempt} drafts={drafts} />}
          <RunnerBar runners={runners} attempt={attempt} />
          <VerdictPanel id={id} attempt={attempt} />
          <NextStep id={id} attempt={attempt} next={next} />
        </div>
        <PhonePane session={session} />
      </div>
      <SolutionDialog id={id} attempt={attempt} />
    </Language.Provider>
  );
}
