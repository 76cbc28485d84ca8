import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { ExerciseLink } from '../site/outline.js';
import { useStrings } from '../strings/index.js';
import { exportWork } from './download.js';
import { importFile, type ImportResult } from './import-file.js';
import { Notice } from './Notice.js';
import { savedWork } from './use-saved-work.js';

type Report = { readonly file: string } & (ImportResult | { readonly outcome: 'exported' });

interface Props {
  readonly exercises: readonly ExerciseLink[];
}

function Outcome({ report, exercises }: Props & { report: Report }): JSX.Element {
  const { transfer: strings, join } = useStrings();
  const { file } = report;
  switch (report.outcome) {
    case 'exported':
      return <p class="transfer-done">{strings.exported(file)}</p>;
    case 'nothing-new':
      return <p class="transfer-done">{strings.nothingNew(file)}</p>;
    case 'not-stored':
      return <Notice>{strings.notStored(file)}</Notice>;
    case 'refused':
      return (
        <Notice>
          <strong>{strings.refused(file)}</strong>
          {join.gap}
          {report.error ? strings.faults[report.error.fault](report.error.detail) : strings.unopened}
          {join.gap}
          {strings.untouched}
        </Notice>
      );
    case 'imported': {
      const forked = exercises.filter(({ id }) => report.forked.includes(id));
      const unknown = report.ids.filter((id) => !exercises.some((one) => one.id === id)).length;
      return (
        <div class="transfer-done">
          <p>
            <strong>{strings.imported(file, report.ids.length, report.answers)}</strong>
            {join.gap}
            {unknown > 0 && strings.unknown(unknown)}
          </p>
          {forked.length > 0 && (
            <>
              <p>{strings.bothKept}</p>
              <ul>
                {forked.map(({ href, title }) => (
                  <li key={href}>
                    <a href={href}>{title}</a>
                  </li>
                ))}
              </ul>
            </>
          )}
        </div>
      );
    }
  }
}

/** Export and import, and what came of the last one. */
export function Transfer({ exercises }: Props): JSX.Element {
  const strings = useStrings().transfer;
  const picker = useRef<HTMLInputElement>(null);
  const [report, setReport] = useState<Report>();

  const onPick = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (file) setReport({ file: file.name, ...(await importFile(file, savedWork())) });
    // Or else picking the same file again would be no change.
    input.value = '';
  };

  return (
    <section class="transfer" aria-label={strings.title}>
      <div class="transfer-bar">
        <p>{strings.about}</p>
        <button
          type="button"
          class="tp-button small"
          onClick={() => setReport({ outcome: 'exported', file: exportWork() })}
        >
          {strings.export}
        </button>
        <button type="button" class="tp-button small" onClick={() => picker.current?.click()}>
          {strings.import}
        </button>
        <input ref={picker} type="file" hidden onChange={({ currentTarget }) => void onPick(currentTarget)} />
      </div>
      <div role="status">{report && <Outcome report={report} exercises={exercises} />}</div>
    </section>
  );
}
