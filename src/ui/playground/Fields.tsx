import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { retyped, withKeys } from '../../playground/edit-tree.js';
import { hasKey, type Widget } from '../../scenario/device/widgets.js';
import { useStore } from '../common/store.js';
import { type Field, type FieldKey, FIELDS, readField } from './field-kinds.js';
import type { PaneProps } from './state.js';
import { useWords } from './words.js';

const textOf = (value: unknown): string => (Array.isArray(value) ? value.join(' ') : String(value ?? ''));

function Control({ store, name, field }: PaneProps & { name: FieldKey; field: Field }): JSX.Element {
  const words = useWords().inspector;
  /** What is being typed. A replay that ends meanwhile must not wipe it. */
  const [draft, setDraft] = useState<string>();
  const value = store.node[name];
  const set = (next: unknown): void =>
    store.editNode((node) =>
      name === 'type' ? retyped(node, next as Widget) : withKeys(node, { [name]: next }),
    );

  if (typeof field === 'string') {
    return (
      <input
        class="pg-input"
        value={draft ?? textOf(value)}
        list={field === 'size' ? 'pg-sizes' : undefined}
        placeholder={field === 'size' ? 'match_parent' : field === 'sides' ? words.sidesHint : undefined}
        spellcheck={false}
        autocapitalize="off"
        onInput={({ currentTarget }) => setDraft(currentTarget.value)}
        onChange={({ currentTarget }) => {
          set(readField(field, currentTarget.value));
          setDraft(undefined);
        }}
      />
    );
  }
  const options = field.some((option) => textOf(option) === textOf(value)) ? field : [...field, value];
  const labelOf = (option: unknown): string => {
    if (Array.isArray(option)) return option.join('|');
    if (!name.startsWith('on')) return textOf(option) || words.stock;
    return option === undefined
      ? words.none
      : name.includes('Long')
        ? words.returns(option === true)
        : option
          ? words.set
          : words.none;
  };
  return (
    <select
      class="pg-input"
      data-set={(value !== undefined && name !== 'type') || undefined}
      value={textOf(value)}
      onChange={({ currentTarget }) => set(options[currentTarget.selectedIndex])}
    >
      {options.map((option) => (
        <option key={textOf(option)} value={textOf(option)}>
          {labelOf(option)}
        </option>
      ))}
    </select>
  );
}

/** One of the two sets of keys, less those that the selected view's type does not have. */
export function Fields({ store, set }: PaneProps & { set: keyof typeof FIELDS }): JSX.Element {
  const words = useWords().inspector;
  useStore(store);
  const fields = (Object.entries(FIELDS[set]) as [FieldKey, Field][]).filter(([name]) =>
    hasKey(store.node.type, name),
  );
  return (
    <div class="pg-fields">
      {fields.map(([name, field]) => (
        <label key={name}>
          <span>{words.fields[name]}</span>
          <Control store={store} name={name} field={field} />
        </label>
      ))}
      <datalist id="pg-sizes">
        <option value="match_parent" />
        <option value="wrap_content" />
      </datalist>
    </div>
  );
}
