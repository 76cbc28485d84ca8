import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { DisplayList } from '../../../engine/graphics/display-list.js';
import type { PhoneSession } from '../session.js';
import { Brush } from './brush.js';
import { drawScreen } from './draw-screen.js';

interface Props {
  readonly session: PhoneSession;
  /** What the SVG beneath shows. */
  readonly still: DisplayList;
  readonly spotlight?: string;
}

/** Covers the SVG for as long as that is behind. A change to the page's markup costs several times what a canvas does. */
export function MovingPicture({ session, still, spotlight }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  /** Made anew for each movement, since the theme or the size may have changed. */
  const brush = useRef<Brush>();

  useLayoutEffect(() => {
    let drawn = session.state.display;
    return session.subscribe(({ display, strokes }) => {
      if (display === drawn || !canvas.current) return;
      drawn = display;
      brush.current ??= bringUp(canvas.current, display);
      if (brush.current) drawScreen(brush.current, display, strokes, spotlight);
    });
  }, [session, spotlight]);

  useLayoutEffect(() => {
    if (still !== session.state.display) return;
    brush.current = undefined;
    canvas.current?.removeAttribute('data-shown');
  }, [still]);

  return <canvas class="phone-layer" ref={canvas} aria-hidden="true" />;
}

function bringUp(canvas: HTMLCanvasElement, { width }: DisplayList): Brush | undefined {
  const context = canvas.getContext('2d', { alpha: false });
  if (!context) return undefined;
  canvas.setAttribute('data-shown', '');
  return new Brush(context, width);
}
