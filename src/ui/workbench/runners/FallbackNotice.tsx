import type { JSX } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import { translateMessage } from '../../common/translate-message.js';
import { Language, useStrings } from '../../strings/index.js';
import type { Fallback } from './runners.js';

interface Props {
  readonly fallback: Fallback;
  onRetry(): void;
}

function Detail({ text }: { text: string }): JSX.Element {
  const lang = useContext(Language);
  const [shown, setShown] = useState(text);
  useEffect(() => void translateMessage(text, lang).then(setShown), [text]);
  return <samp>{shown}</samp>;
}

/** Says why WebContainer is not grading. The detail comes from outside, and is only ever text. */
export function FallbackNotice({ fallback: { cause, pastSeconds, detail }, onRetry }: Props): JSX.Element {
  const { runner: strings, join } = useStrings();
  const sentences = [
    strings.failed[cause],
    pastSeconds && strings.pastLimit(pastSeconds),
    pastSeconds && cause === 'boot' && strings.unreachable,
  ];
  return (
    <div class="runner-fallback">
      <p role="alert">
        {sentences.filter(Boolean).join(join.gap)}
        {join.gap}
        <strong>{strings.instead}</strong>
      </p>
      {cause !== 'isolation' && (
        <button type="button" class="tp-button small" onClick={onRetry}>
          {strings.retry}
        </button>
      )}
      {detail && <Detail key={detail} text={detail} />}
    </div>
  );
}
