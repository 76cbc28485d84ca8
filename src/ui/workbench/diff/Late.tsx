import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useFocusHandover } from '../../common/use-focus-handover.js';
import { useStrings } from '../../strings/index.js';

interface Props<Value> {
  readonly load: () => Promise<Value>;
  readonly children: (value: Value) => JSX.Element;
}

function Failure({ onRetry }: { onRetry: () => void }): JSX.Element {
  const strings = useStrings();
  return (
    <p class="diff-wait" role="alert" ref={useFocusHandover<HTMLParagraphElement>()}>
      {strings.failure.load}{' '}
      <button type="button" class="tp-button small" onClick={onRetry}>
        {strings.diff.retry}
      </button>
    </p>
  );
}

/** Shows something once it has been fetched, and offers another try if that fails. */
export function Late<Value>({ load, children }: Props<Value>): JSX.Element {
  const strings = useStrings();
  const [result, setResult] = useState<{ value: Value } | 'loading' | 'failed'>('loading');
  useEffect(() => {
    if (result !== 'loading') return;
    load().then(
      (value) => setResult({ value }),
      () => setResult('failed'),
    );
  }, [result]);

  if (result === 'loading') return <p class="diff-wait">{strings.diff.loading}</p>;
  if (result !== 'failed') return children(result.value);
  return <Failure onRetry={() => setResult('loading')} />;
}
