import type { JSX, TargetedKeyboardEvent } from 'preact';
import { useMemo } from 'preact/hooks';
import { withKeys } from '../../playground/edit-tree.js';
import { withClassFor } from '../../playground/write-class.js';
import { hasKey } from '../../scenario/device/widgets.js';
import { Icon } from '../common/Icon.js';
import { InlineCode } from '../common/InlineCode.js';
import { useStore } from '../common/store.js';
import { Editor } from '../editor/Editor.js';
import type { PaneProps } from './state.js';
import { useWords } from './words.js';

/** The sketch's TypeScript. It is saved as it is typed, and runs on request. */
export function CodePane({ store }: PaneProps): JSX.Element {
  const { code: words, inspector } = useWords();
  const { sketch, replay } = useStore(store);
  const { node } = store;
  const problem = replay?.problem;
  const marks = useMemo(
    () => (problem?.location ? [{ location: problem.location, message: problem.message }] : []),
    [problem],
  );

  const runOnKey = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.isComposing) return;
    event.preventDefault();
    store.run();
  };
  const toggleClass = (): void =>
    node.class
      ? store.editNode(() => withKeys(node, { class: undefined }))
      : store.edit(withClassFor(sketch, node));
  const help = !hasKey(node.type, 'class')
    ? inspector.final
    : node.class
      ? words.uses(node.id, node.class)
      : words.help;

  return (
    <div class="pg-code" onKeyDown={runOnKey}>
      <div class="pg-row">
        {hasKey(node.type, 'class') && (
          <button type="button" class="tp-button small" onClick={toggleClass}>
            {node.class ? words.detach : words.write(node.id)}
          </button>
        )}
        <button
          type="button"
          class="tp-button small primary"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={() => store.run()}
        >
          <Icon name="play_arrow" />
          {words.run}
        </button>
      </div>
      <Editor
        value={sketch.code}
        marks={marks}
        label={words.editor}
        onChange={(code) => code !== store.state.sketch.code && store.type({ code })}
      />
      <p class="pg-help">
        <InlineCode text={help} />
      </p>
    </div>
  );
}
