import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useStrings } from '../strings/index.js';
import type { EditorHandle } from './create-editor.js';
import type { Mark } from './marks.js';
import './editor.css';

interface Props {
  /** A value other than the last that `onChange` reported replaces the text, as one step that can be undone. */
  readonly value: string;
  readonly marks: readonly Mark[];
  readonly onChange: (source: string) => void;
  /** What a screen reader calls the editor. By default, the learner's answer. */
  readonly label?: string;
  /** Takes the focus as soon as it can be typed in. */
  readonly autoFocus?: boolean;
  /** Lines of the first text to draw the eye to, as in "4-6, 9". */
  readonly highlighted?: string;
}

/** A code editor. It shows plain text in the same box until CodeMirror has arrived. */
export function Editor({
  value,
  marks,
  onChange,
  label,
  autoFocus = false,
  highlighted = '',
}: Props): JSX.Element {
  const strings = useStrings();
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<EditorHandle>();
  const [failed, setFailed] = useState(false);

  const latestOnChange = useRef(onChange);
  latestOnChange.current = onChange;

  useEffect(() => {
    const options = {
      source: value,
      label: label ?? strings.editor.label,
      autoFocus,
      highlighted,
      words: strings.editor,
      onChange: (source: string): void => latestOnChange.current(source),
    };
    import('./create-editor.js').then(
      ({ createEditor }) => {
        if (host.current) setEditor(createEditor(host.current, options));
      },
      () => setFailed(true),
    );
  }, []);
  useEffect(() => () => editor?.destroy(), [editor]);
  useLayoutEffect(() => editor?.setSource(value), [editor, value]);
  useEffect(() => editor?.mark(marks), [editor, marks]);

  return (
    <div class="editor">
      <div class="editor-host" ref={host} />
      {!editor && <pre role={failed ? 'alert' : undefined}>{failed ? strings.failure.load : value}</pre>}
    </div>
  );
}
