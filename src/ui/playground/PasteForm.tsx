import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { gestureOn } from '../../playground/gestures.js';
import { useStrings } from '../strings/index.js';
import type { PaneProps } from './state.js';
import { useWords } from './words.js';

/** Turns a layout into a new sketch. XML that cannot be used stays in the box, with the reason. */
export function PasteForm({ store, close }: PaneProps & { close: () => void }): JSX.Element {
  const words = useWords().paste;
  const { failure } = useStrings();
  const [xml, setXml] = useState('');
  const [problem, setProblem] = useState<string>();

  const build = async (): Promise<void> => {
    const importer = await import('../../playground/xml/import-layout.js').catch(() => undefined);
    if (!importer) return setProblem(failure.load);
    try {
      const { tree, notes } = importer.importLayout(xml);
      const events = gestureOn(
        [
          [0, 360],
          [0, 640],
        ],
        { kind: 'drag', degrees: -90 },
      );
      store.openImported({ name: words.name, tree, events, code: '' }, notes);
      close();
    } catch (error) {
      setProblem(store.faults.translate((error as Error).message));
    }
  };

  return (
    <>
      <p class="pg-help">{words.help}</p>
      <textarea
        class="pg-input"
        aria-label={words.label}
        rows={16}
        spellcheck={false}
        autofocus
        value={xml}
        onInput={(event) => setXml(event.currentTarget.value)}
      />
      {problem && (
        <p class="pg-refusal" role="alert">
          {problem}
        </p>
      )}
      <button type="button" class="tp-button primary" onClick={() => void build()}>
        {words.build}
      </button>
    </>
  );
}
