import type { JSX, TargetedPointerEvent } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Icon } from '../common/Icon.js';
import { useStorePart } from '../common/store.js';
import { Toggle } from '../common/Toggle.js';
import { usePaced } from '../common/use-paced.js';
import { useStrings } from '../strings/index.js';
import { MovingPicture } from './canvas/MovingPicture.js';
import { Pointers, thinOut } from './pointers.js';
import { ProblemNotice } from './ProblemNotice.js';
import { Screen } from './Screen.js';
import { isAtRest, type PhoneSession } from './session.js';

interface Props {
  readonly session: PhoneSession;
  /** Starts with the overlay on. */
  readonly bounds?: boolean;
  /** The name of a view to outline. */
  readonly spotlight?: string;
}

/** A phone that shows a session's screen and sends it the mouse and the fingers, with its tools below. */
export function Phone({ session, bounds = false, spotlight }: Props): JSX.Element {
  const strings = useStrings().phone;
  const [overlay, setOverlay] = useState(bounds);
  const { display, strokes, status, problem } = usePaced(session, {
    isUrgent: (state, shown) =>
      overlay ||
      isAtRest(state) ||
      state.problem !== shown.problem ||
      (state.status === 'running' && shown.status !== 'running'),
  });
  const slow = useStorePart(session, 'slow');
  const fingersLifted = useStorePart(session, 'fingersLifted');
  const pointers = useMemo(() => new Pointers(), [fingersLifted]);
  const [resting, setResting] = useState(false);
  /** Input from before the page's scripts is sent again all at once, with no render in between. */
  const restingNow = useRef(false);
  const frame = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      session.setVisible(entries.at(-1)?.isIntersecting ?? true),
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, [session]);

  const onPointer = (event: TargetedPointerEvent<HTMLDivElement>): void => {
    const { type, pointerId, currentTarget: screen } = event;
    if (type === 'pointerdown' && event.button !== 0) return;
    // An event that is sent again after the page has loaded is untrusted, and its pointer may be gone.
    if (type === 'pointerdown' && event.isTrusted) screen.setPointerCapture(pointerId);
    const box = screen.getBoundingClientRect();
    const stays = restingNow.current || event.shiftKey;
    // Pages that are not served securely have no getCoalescedEvents.
    const merged = thinOut(event.getCoalescedEvents?.() ?? []);
    for (const { clientX, clientY, timeStamp } of merged.length > 0 ? merged : [event]) {
      const x = ((clientX - box.left) * display.width) / box.width;
      const y = ((clientY - box.top) * display.height) / box.height;
      const action = pointers.translate({ type, pointerId, x, y, stays });
      if (action) session.act(action, timeStamp);
    }
  };

  const changeResting = (on: boolean): void => {
    setResting(on);
    restingNow.current = on;
    if (!on) for (const action of pointers.liftResting()) session.act(action);
  };

  return (
    <div class="phone-set">
      <Screen
        display={display}
        strokes={strokes}
        label={strings.screen}
        overlay={overlay}
        spotlight={spotlight}
        status={status}
        frameRef={frame}
        cover={!overlay && <MovingPicture session={session} still={display} spotlight={spotlight} />}
        glass={{
          'data-touchscreen': true,
          onPointerEnter: () => session.warmUp(),
          onPointerDown: onPointer,
          onPointerMove: onPointer,
          onPointerUp: onPointer,
          onPointerCancel: onPointer,
          onContextMenu: (event) => event.preventDefault(),
        }}
      >
        {problem && <ProblemNotice problem={problem} onRestart={() => session.restart()} />}
      </Screen>
      <div class="phone-tools" role="group" aria-label={strings.tools}>
        <Toggle on={slow} onChange={(on) => session.setSlow(on)}>
          <Icon name="slow" />
          {strings.slow}
        </Toggle>
        <Toggle on={overlay} onChange={setOverlay}>
          <Icon name="bounds" />
          {strings.bounds}
        </Toggle>
        <Toggle on={resting} onChange={changeResting}>
          <Icon name="fingers" />
          {strings.twoFingers}
        </Toggle>
      </div>
      <p class="phone-hint" role="status">
        {resting && strings.restingHint}
      </p>
    </div>
  );
}
