import type { ComponentChildren, JSX } from 'preact';
import { Icon } from '../common/Icon.js';
import { InlineCode } from '../common/InlineCode.js';
import { useStore } from '../common/store.js';
import { useFocusHandover } from '../common/use-focus-handover.js';
import { IconButton } from './IconButton.js';
import type { PaneProps } from './state.js';
import { useWords } from './words.js';

function Banner({ caution, children }: { caution?: boolean; children: ComponentChildren }): JSX.Element {
  return (
    <div class={caution ? 'pg-banner caution' : 'pg-banner'} ref={useFocusHandover<HTMLDivElement>()}>
      <Icon name="info" />
      {children}
    </div>
  );
}

/** What has gone wrong, what a preset is there to show, and how a pasted layout was changed. */
export function Notices({ store }: PaneProps): JSX.Element {
  const { notices, paste } = useWords();
  const { notice, tip, notes = [] } = useStore(store);
  const dismiss = (key: 'notice' | 'tip' | 'notes'): JSX.Element => (
    <IconButton icon="close" label={notices.dismiss} onClick={() => store.show({ [key]: undefined })} />
  );
  return (
    <>
      {notice && (
        <Banner caution>
          <p role="alert">{notice}</p>
          {dismiss('notice')}
        </Banner>
      )}
      {tip && (
        <Banner>
          <p>
            <InlineCode text={tip} />
          </p>
          {dismiss('tip')}
        </Banner>
      )}
      {notes.length > 0 && (
        <Banner caution>
          <details open>
            <summary>{paste.differences(notes.length)}</summary>
            <ul tabIndex={0}>
              {notes.map((note, at) => (
                <li key={at}>
                  <span>{paste.line(note.line)}</span> {paste.note(note)}
                </li>
              ))}
            </ul>
          </details>
          {dismiss('notes')}
        </Banner>
      )}
    </>
  );
}
