import type { ComponentChildren, JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { CONFLICTS, MYTHS, type PresetId } from '../../playground/presets/index.js';
import type { Saved } from '../../playground/shelf.js';
import { Icon } from '../common/Icon.js';
import { useFocusHandover } from '../common/use-focus-handover.js';
import { Language } from '../strings/index.js';
import type { PaneProps } from './state.js';
import { useWords } from './words.js';

const firstSentence = (text: string): string => text.split(/(?<=\.) |(?<=。)/)[0] ?? text;

function SavedRow({ children }: { children: ComponentChildren }): JSX.Element {
  return <li ref={useFocusHandover<HTMLLIElement>()}>{children}</li>;
}

/** The presets, and the visitor's own sketches. Opening one loses nothing. */
export function OpenList({ store, close }: PaneProps & { close: () => void }): JSX.Element {
  const { open: words, presets } = useWords();
  const lang = useContext(Language);
  const [{ saved, unreadable }, setShelf] = useState(() => store.listSaved());
  const [doomed, setDoomed] = useState<Saved>();

  const choice = (open: () => void, name: string, detail?: string): JSX.Element => (
    <button
      type="button"
      class="pg-choice"
      onClick={() => {
        open();
        close();
      }}
    >
      <span>{name}</span>
      {detail && <small>{detail}</small>}
    </button>
  );
  const preset = (id: PresetId): JSX.Element => (
    <li key={id}>
      {choice(
        () => store.openPreset(id),
        id in MYTHS ? `“${presets[id][0]}”` : presets[id][0],
        id in CONFLICTS ? firstSentence(presets[id][1]) : undefined,
      )}
    </li>
  );
  const remove = (entry: Saved): void => {
    if (entry !== doomed) return setDoomed(entry);
    store.removeSaved(entry);
    setShelf(store.listSaved());
  };

  return (
    <>
      <h3 class="tp-label">{words.own}</h3>
      <ul class="pg-choices">
        {preset('blank')}
        {saved.map((entry) => {
          const name = entry.sketch.name || words.untitled;
          const time = new Date(entry.time).toLocaleString(lang, { dateStyle: 'medium', timeStyle: 'short' });
          return (
            <SavedRow key={entry.key}>
              {choice(() => store.openSaved(entry), name, time)}
              <button
                type="button"
                class="tp-button small quiet"
                aria-label={entry === doomed ? undefined : words.remove(name)}
                onClick={() => remove(entry)}
              >
                {entry === doomed ? words.confirm : <Icon name="delete" />}
              </button>
            </SavedRow>
          );
        })}
      </ul>
      {saved.length === 0 && <p class="pg-help">{words.none}</p>}
      {unreadable > 0 && <p class="pg-help">{words.unreadable(unreadable)}</p>}
      <h3 class="tp-label">{words.conflicts}</h3>
      <ul class="pg-choices">{(Object.keys(CONFLICTS) as PresetId[]).map(preset)}</ul>
      <h3 class="tp-label">{words.myths}</h3>
      <ul class="pg-choices">{(Object.keys(MYTHS) as PresetId[]).map(preset)}</ul>
    </>
  );
}
