import type { JSX } from 'preact';
import { workOn } from '../../progress/format.js';
import { useAssignmentOf } from '../assignment/use-assignment.js';
import { Icon } from '../common/Icon.js';
import { useStore } from '../common/store.js';
import { useSavedWork } from '../progress/use-saved-work.js';
import type { Step } from '../site/outline.js';
import { usePages } from '../site/use-pages.js';
import { useStrings } from '../strings/index.js';
import type { Attempt } from './attempt.js';

interface Props {
  readonly id: string;
  readonly attempt: Attempt;
  readonly next: Step | undefined;
}

/** The way on from an exercise that is passed, now or on an earlier visit. */
export function NextStep({ id, attempt, next }: Props): JSX.Element | null {
  const pages = usePages();
  const { exercise: strings, course, workbench, assignment: words } = useStrings();
  const assignment = useAssignmentOf(id);
  const { check } = useStore(attempt);
  if (workOn(useSavedWork().progress, id).passes.length === 0) return null;
  const justPassed = check.phase === 'done' && check.verdict.status === 'passed';
  const way = assignment
    ? { label: words.back, title: assignment.title, href: pages.assignment(assignment.token) }
    : next
      ? { label: strings.nextStep[next.kind], title: next.title, href: next.href }
      : { label: strings.last, title: course.title, href: pages.course() };
  return (
    <div class="next-step">
      {!justPassed && (
        <p class="next-step-passed">
          <Icon name="check" />
          {workbench.passedBefore}
        </p>
      )}
      <p>
        <span class="tp-label">{way.label}</span>
        <strong id="next-step-title">{way.title}</strong>
      </p>
      <a
        class={justPassed ? 'tp-button primary' : 'tp-button'}
        href={way.href}
        aria-describedby="next-step-title"
      >
        {strings.goOn}
        <Icon name="arrow_forward" />
      </a>
    </div>
  );
}
