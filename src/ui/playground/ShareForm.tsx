import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { writeLink } from '../../playground/link.js';
import { hasCode, scenarioText } from '../../playground/sketch.js';
import { Icon } from '../common/Icon.js';
import { InlineCode } from '../common/InlineCode.js';
import { useStore } from '../common/store.js';
import { download } from '../progress/download.js';
import { useStrings } from '../strings/index.js';
import type { PaneProps } from './state.js';
import { useWords } from './words.js';

/** The sketch as a link, and as a scenario. */
export function ShareForm({ store }: PaneProps): JSX.Element {
  const words = useWords().share;
  const { join } = useStrings();
  const { sketch, replay, isBusy } = useStore(store);
  /** Null if the sketch is too large for one. */
  const [link, setLink] = useState<string | null>('');
  const [copying, setCopying] = useState<'copied' | 'notCopied'>();
  const withCode = hasCode(sketch);

  useEffect(() => {
    writeLink(sketch).then(
      (fragment) => setLink(`${location.origin}${location.pathname}#${fragment}`),
      () => setLink(null),
    );
  }, [sketch]);

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link ?? '');
      setCopying('copied');
    } catch {
      setCopying('notCopied');
    }
  };
  const save = (): void => {
    const end = Math.max(replay?.end ?? 0, sketch.events.at(-1)?.t ?? 0);
    download('touchpath-scenario', scenarioText(sketch, end, withCode ? words.codeLeftOut : undefined));
  };

  return (
    <>
      <h3 class="tp-label">{words.link}</h3>
      {link === null ? (
        <p class="pg-refusal" role="alert">
          {words.tooLarge}
        </p>
      ) : (
        <>
          <div class="pg-link">
            <input
              class="pg-input"
              readOnly
              aria-label={words.link}
              value={link}
              onFocus={(event) => event.currentTarget.select()}
            />
            <button type="button" class="tp-button primary" onClick={() => void copy()}>
              <Icon name={copying === 'copied' ? 'check' : 'content_copy'} />
              {words.copy}
            </button>
          </div>
          <p class="pg-help">
            <strong role="status">{copying && words[copying] + join.gap}</strong>
            {words.linkHelp}
          </p>
        </>
      )}
      <h3 class="tp-label">{words.file}</h3>
      <p class={withCode ? 'pg-caution' : 'pg-help'}>
        <InlineCode text={withCode ? words.fileWithCode : words.fileHelp} />
      </p>
      <button type="button" class="tp-button" aria-disabled={isBusy} onClick={isBusy ? undefined : save}>
        <Icon name="download" />
        {withCode ? words.downloadWithoutCode : words.download}
      </button>
    </>
  );
}
