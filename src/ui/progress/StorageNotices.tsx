import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ProgressError } from '../../progress/file.js';
import { useStrings } from '../strings/index.js';
import { exportUnreadable, exportWork } from './download.js';
import { Notice } from './Notice.js';
import type { Entry } from './shelf.js';
import { savedWork, useSavedWork } from './use-saved-work.js';

/** Removal is offered only once the learner has a copy. */
function Unreadable({ entries }: { entries: readonly Entry[] }): JSX.Element {
  const { storage: strings, join } = useStrings();
  const [copied, setCopied] = useState<readonly Entry[]>([]);
  const newer = entries.every(({ content }) => content instanceof ProgressError && content.fault === 'newer');
  const download = (): void => {
    exportUnreadable(entries);
    setCopied(entries);
  };
  const actions = (
    <>
      <button type="button" class="tp-button small" onClick={download}>
        {strings.download}
      </button>
      {entries.every((entry) => copied.includes(entry)) && (
        <button type="button" class="tp-button small" onClick={() => savedWork().removeUnreadable(entries)}>
          {strings.remove}
        </button>
      )}
    </>
  );
  return (
    <Notice actions={actions}>
      <strong>{newer ? strings.newer : strings.damaged}</strong>
      {join.gap}
      {strings.leftAlone}
    </Notice>
  );
}

/** What is wrong with the browser's storage, if anything: as it bears on one exercise, or on all. */
export function StorageNotices({ id }: { id?: string }): JSX.Element {
  const { storage: strings, join } = useStrings();
  const { fault, unreadable } = useSavedWork();
  const entries = unreadable.filter(({ subject }) => id === undefined || subject === id);
  const rescue = (
    <button type="button" class="tp-button small" onClick={exportWork}>
      {strings.export}
    </button>
  );
  return (
    <>
      {fault && (
        <Notice actions={id !== undefined && rescue}>
          <strong>{strings[fault]}</strong>
          {join.gap}
          {strings.rescue}
        </Notice>
      )}
      {entries.length > 0 && <Unreadable entries={entries} />}
    </>
  );
}
