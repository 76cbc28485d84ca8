import type { JSX } from 'preact';
import { Icon } from '../common/Icon.js';
import { Pages } from '../site/urls.js';
import { stringsFor } from '../strings/index.js';
import { useAssignmentOf } from './use-assignment.js';
import './trail.css';

/** On an exercise's page, the way back to the assignment that led there. */
export function AssignmentTrail({ id, lang }: { id: string; lang: string }): JSX.Element | null {
  const pages = new Pages(lang);
  const { assignment: strings, exercise } = stringsFor(lang);
  const assignment = useAssignmentOf(id);
  if (!assignment) return null;
  const points = assignment.exercises.find((one) => one.id === id)?.points ?? 0;
  return (
    <a class="assignment-trail not-content" href={pages.assignment(assignment.token)}>
      <Icon name="arrow_back" />
      <span>
        <span class="tp-label">{strings.back}</span> <strong>{assignment.title}</strong>{' '}
        {strings.worth(exercise.points(points))}
      </span>
    </a>
  );
}
