import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Problem } from '../../grader/verdict.js';
import { useStore, useStorePart } from '../common/store.js';
import { Editor } from '../editor/Editor.js';
import type { Mark } from '../editor/marks.js';
import type { PhoneSession } from '../phone/session.js';
import type { Attempt } from './attempt.js';

/** One mark for each place, however many tests failed there. */
function marksOf(reports: readonly Partial<Problem>[]): Mark[] {
  const marks = new Map<string, Mark>();
  for (const { location, message = '' } of reports) {
    if (location) marks.set(`${location.line}:${location.column}`, { location, message });
  }
  return [...marks.values()];
}

/** The editor of an attempt. It marks the places that the latest check or run complained of. */
export function AnswerEditor({ attempt, session }: { attempt: Attempt; session: PhoneSession }): JSX.Element {
  const { source, check } = useStore(attempt);
  const problem = useStorePart(session, 'problem');
  const [marks, setMarks] = useState<readonly Mark[]>([]);

  useEffect(() => setMarks(marksOf(problem ? [problem] : [])), [problem]);
  useEffect(
    () => setMarks(marksOf(check.phase === 'done' ? [check.verdict, ...check.verdict.tests] : [])),
    [check],
  );

  return <Editor value={source} marks={marks} onChange={(text) => attempt.edit(text)} />;
}
