import type { ComponentChildren, JSX, TargetedKeyboardEvent } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { Icon } from '../common/Icon.js';
import { useStorePart } from '../common/store.js';
import { Editor } from '../editor/Editor.js';
import { LiveLog } from '../log/LiveLog.js';
import { GestureButtons } from '../phone/GestureButtons.js';
import { Phone } from '../phone/Phone.js';
import type { PhoneSession } from '../phone/session.js';
import { useSession } from '../phone/use-session.js';
import { Language, useStrings } from '../strings/index.js';
import type { DemoProps } from './LiveDemo.js';
import './demo.css';

interface SourceProps {
  readonly file: string;
  readonly original: string;
  readonly source: string;
  readonly setSource: (source: string) => void;
  readonly mark?: string;
  readonly session: PhoneSession;
  /** The source as static HTML. */
  readonly children?: ComponentChildren;
}

/** Static HTML until the reader asks to edit it. Only then is the editor fetched. */
function Source({ file, original, source, setSource, mark, session, children }: SourceProps): JSX.Element {
  const strings = useStrings().cell;
  const problem = useStorePart(session, 'problem');
  /** The editor takes the place of the static code at the same size, so that the page stays still. */
  const [editorHeight, setEditorHeight] = useState<number>();
  const code = useRef<HTMLDivElement>(null);
  const marks = useMemo(
    () => (problem?.location ? [{ location: problem.location, message: problem.message }] : []),
    [problem],
  );

  const reset = (): void => {
    setSource(original);
    session.restart(original);
  };
  const runOnKey = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
    event.preventDefault();
    session.restart(source);
  };

  return (
    <div class="cell-source tp-card" onKeyDown={runOnKey}>
      <div class="tp-card-bar">
        <span class="cell-file">{file}</span>
        {editorHeight === undefined ? (
          <button
            type="button"
            class="tp-button small"
            onClick={() => setEditorHeight(code.current?.offsetHeight ?? 0)}
          >
            <Icon name="edit" />
            {strings.edit}
          </button>
        ) : (
          <>
            <button type="button" class="tp-button small quiet" onClick={reset}>
              {strings.reset}
            </button>
            <button
              type="button"
              class="tp-button small primary"
              aria-keyshortcuts="Control+Enter Meta+Enter"
              onClick={() => session.restart(source)}
            >
              <Icon name="play_arrow" />
              {strings.run}
            </button>
          </>
        )}
      </div>
      <div class="cell-code" ref={code} hidden={editorHeight !== undefined}>
        {children}
      </div>
      {editorHeight !== undefined && (
        <div style={{ '--editor-height': `${editorHeight}px` }}>
          <Editor
            value={source}
            marks={marks}
            onChange={setSource}
            label={strings.editor(file)}
            highlighted={mark}
            autoFocus
          />
        </div>
      )}
    </div>
  );
}

/** A sample that the reader can edit, run and reset, beside its phone. */
export function LiveCell(props: DemoProps & Pick<SourceProps, 'file' | 'mark' | 'children'>): JSX.Element {
  const { setup, lang } = props;
  const session = useSession(setup, lang);
  const [source, setSource] = useState(setup.program.answer);
  // Run may be scrolled out of view, and a right edit would seem to have failed.
  const runIfEdited = (): void => {
    if (source !== session.history.program.answer) session.restart(source);
  };
  return (
    <Language.Provider value={lang}>
      <div class="demo cell tp-block not-content" data-pagefind-ignore>
        <div class="cell-parts">
          <Source
            file={props.file}
            mark={props.mark}
            original={setup.program.answer}
            source={source}
            setSource={setSource}
            session={session}
          >
            {props.children}
          </Source>
          <div class="cell-phone" onPointerDownCapture={runIfEdited} onClickCapture={runIfEdited}>
            <Phone session={session} bounds={props.bounds} />
            <GestureButtons session={session} />
          </div>
          <LiveLog session={session} show={props.show} everyCall={props.everyCall} />
        </div>
      </div>
    </Language.Provider>
  );
}
