import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { areaOf, gestureOn, type Move } from '../../playground/gestures.js';
import { Icon } from '../common/Icon.js';
import { useStore } from '../common/store.js';
import { Phone } from '../phone/Phone.js';
import { IconButton } from './IconButton.js';
import type { PaneProps } from './state.js';
import { useWords } from './words.js';

/** Each way, in degrees from rightward, and the side to which a slant turns it: downward, or else rightward. */
const DIRECTIONS = [
  { name: 'left', icon: 'arrow_back', degrees: 180, turn: -1 },
  { name: 'up', icon: 'arrow-up', degrees: -90, turn: 1 },
  { name: 'down', icon: 'arrow-down', degrees: 90, turn: -1 },
  { name: 'right', icon: 'arrow_forward', degrees: 0, turn: 1 },
] as const;
const SLANTS = [0, 15, 30, 40];
const KINDS = ['drag', 'fling'] as const;

/** Exact gestures on the selected view, and the way to use the phone from the keyboard. */
function GesturePad({ store }: PaneProps): JSX.Element {
  const words = useWords().gesture;
  const { replay } = useStore(store);
  const [kind, setKind] = useState<(typeof KINDS)[number]>('drag');
  const [slant, setSlant] = useState(0);
  const { id } = store.node;
  const area = replay?.start && areaOf(replay.start, id);
  const play = (move: Move): (() => void) | undefined =>
    area && (() => store.setGesture(gestureOn(area, move)));
  const title = area || !replay?.start ? words.on(id) : words.hidden(id);
  return (
    <div class="pg-pad" role="group" aria-label={title}>
      <p class="pg-help">{title}</p>
      {(['tap', 'hold'] as const).map((still) => (
        <button
          key={still}
          type="button"
          class="tp-button small"
          aria-disabled={!area}
          onClick={play({ kind: still })}
        >
          {words[still]}
        </button>
      ))}
      <select
        class="pg-input"
        aria-label={words.speed}
        onChange={({ currentTarget }) => setKind(KINDS[currentTarget.selectedIndex] ?? kind)}
      >
        {KINDS.map((name) => (
          <option key={name}>{words.kinds[name]}</option>
        ))}
      </select>
      <select
        class="pg-input"
        aria-label={words.slant}
        onChange={({ currentTarget }) => setSlant(SLANTS[currentTarget.selectedIndex] ?? 0)}
      >
        {SLANTS.map((degrees) => (
          <option key={degrees}>{words.slants(degrees)}</option>
        ))}
      </select>
      {DIRECTIONS.map(({ name, icon, degrees, turn }) => (
        <IconButton
          key={name}
          icon={icon}
          look=""
          label={words.move(words.kinds[kind], words.directions[name])}
          onClick={play({ kind, degrees: degrees + turn * slant })}
        />
      ))}
    </div>
  );
}

/** The phone, and the ways to make a gesture. */
export function GesturePane({ store }: PaneProps): JSX.Element {
  const words = useWords().gesture;
  const { events } = useStore(store).sketch;
  const { phone } = store;
  const [isRecording, setIsRecording] = useState(false);
  const record = (on: boolean): void => {
    setIsRecording((phone.isRecording = on));
    if (on) phone.reset();
  };
  const replay = (): void => {
    record(false);
    phone.play();
  };
  return (
    <section class="pg-phone" aria-label={words.title}>
      <Phone session={phone} spotlight={store.node.id} />
      <div class="pg-gesture">
        <div class="pg-pad">
          <button type="button" class="tp-button small" onClick={replay}>
            <Icon name="play_arrow" />
            {words.replay}
          </button>
          <button
            type="button"
            class="tp-button small pg-record"
            data-on={isRecording || undefined}
            onClick={() => record(!isRecording)}
          >
            {isRecording ? words.stop : words.record}
          </button>
          <p class="pg-help">
            {words.summary(events.length, events.at(-1)?.t ?? 0)}
            <br />
            <span role="status">{isRecording ? words.recording : words.hint}</span>
          </p>
        </div>
        <GesturePad store={store} />
      </div>
    </section>
  );
}
