import type { ComponentChildren, JSX } from 'preact';
import { useFocusHandover } from '../common/use-focus-handover.js';
import './notice.css';

interface Props {
  readonly children: ComponentChildren;
  readonly actions?: ComponentChildren;
}

/** A warning across a card. Screen readers announce it as it appears. */
export function Notice({ children, actions }: Props): JSX.Element {
  const notice = useFocusHandover<HTMLDivElement>();
  return (
    <div class="work-notice" ref={notice} role="alert">
      <p>{children}</p>
      {actions}
    </div>
  );
}
