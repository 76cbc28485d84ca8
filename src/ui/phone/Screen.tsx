import type { ComponentChildren, HTMLAttributes, JSX, Ref } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DisplayList } from '../../engine/graphics/display-list.js';
import { Fingers } from './Fingers.js';
import { Overlay } from './Overlay.js';
import { Picture } from './Picture.js';
import type { Stroke } from './strokes.js';
import './phone.css';

interface Props {
  readonly display: DisplayList;
  readonly strokes: readonly Stroke[];
  readonly label: string;
  readonly overlay: boolean;
  /** The name of a view to outline. */
  readonly spotlight?: string;
  readonly status?: string;
  readonly frameRef?: Ref<HTMLDivElement>;
  /** For a screen that takes touches. */
  readonly glass?: HTMLAttributes<HTMLDivElement> & { 'data-touchscreen': true };
  /** Lies over the picture. */
  readonly cover?: ComponentChildren;
  readonly children?: ComponentChildren;
}

function StatusBar(): JSX.Element {
  return (
    <svg class="phone-status" viewBox="0 0 360 30" aria-hidden="true">
      <text x="24" y="21">
        9:30
      </text>
      <circle cx="180" cy="16" r="6" />
      <path d="M284 13q9-7 18 0l-9 10zM306 23l14-14v14zM327 11h2V9h4v2h2v12h-8z" />
    </svg>
  );
}

/** A phone's body with one moment on its screen. */
export function Screen(props: Props): JSX.Element {
  const { display, strokes, overlay, spotlight } = props;
  const picture = useMemo(() => <Picture display={display} />, [display]);
  return (
    <div class="phone" ref={props.frameRef} data-status={props.status}>
      <StatusBar />
      <div
        class="phone-screen"
        style={{ aspectRatio: `${display.width} / ${display.height}` }}
        role="img"
        aria-label={props.label}
        {...props.glass}
      >
        {picture}
        {(overlay || spotlight) && (
          <Overlay display={display} strokes={strokes} measures={overlay} spotlight={spotlight} />
        )}
        <Fingers strokes={strokes} display={display} />
        {props.cover}
      </div>
      <div class="phone-navigation" />
      {props.children}
    </div>
  );
}
