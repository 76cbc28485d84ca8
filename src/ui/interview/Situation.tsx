import type { ComponentChildren, JSX } from 'preact';
import type { Drill } from '../../interview/drills/drill.js';
import { momentsOf, type Role, timeOf } from '../../interview/drills/setup.js';
import { InlineCode } from '../common/InlineCode.js';
import { placeOf, traitsOf } from './describe.js';
import { useWords } from './words.js';
import './situation.css';

function ViewBox({
  drill,
  role,
  children,
}: {
  drill: Drill;
  role: Role;
  children?: ComponentChildren;
}): JSX.Element {
  const words = useWords().drill;
  const view = drill.setup[role];
  if (!view) return <>{children}</>;
  const traits = traitsOf(view, words);
  return (
    <div class="view-box" data-role={role} role="group" aria-label={drill.names[role]}>
      <p class="view-name">
        <strong>{drill.names[role]}</strong>
        <span>{role === 'cover' ? words.cover(drill.names.child) : children ? 'FrameLayout' : 'View'}</span>
      </p>
      <ul>
        {traits.length === 0 && <li class="view-plain">{words.plain}</li>}
        {traits.map((trait) => (
          <li key={trait}>
            <InlineCode text={trait} />
          </li>
        ))}
      </ul>
      {children}
    </div>
  );
}

/** All that a drill's answer depends on: the views, each inside its parent, and the gesture. */
export function Situation({ drill }: { drill: Drill }): JSX.Element {
  const words = useWords().drill;
  const asked = 'moment' in drill ? drill.moment : undefined;
  return (
    <div class="situation">
      <p class="tp-label">{words.views}</p>
      <ViewBox drill={drill} role="outer">
        <ViewBox drill={drill} role="parent">
          <ViewBox drill={drill} role="child" />
          <ViewBox drill={drill} role="cover" />
        </ViewBox>
      </ViewBox>
      <p class="tp-label">{words.gesture}</p>
      <ol class="gesture-line">
        {momentsOf(drill.setup).map((moment) => (
          <li key={moment} aria-current={moment === asked ? 'step' : undefined}>
            <strong>{words.actions[moment]}</strong>
            <b>{words.ms(timeOf(drill.setup, moment))}</b>
            <span>{placeOf(drill, moment, words)}</span>
          </li>
        ))}
      </ol>
      <p class="situation-rest">{words.otherwise}</p>
    </div>
  );
}
