import { MotionEvent } from '../input/motion-event.js';
import type { Subject, Tracer } from './tracer.js';

const WATCHED = [
  'dispatchTouchEvent',
  'onInterceptTouchEvent',
  'onTouchEvent',
  'requestDisallowInterceptTouchEvent',
] as const;

type Method = (this: Subject, argument: unknown) => unknown;
type Methods = Partial<Record<string, Method>>;

/**
 * Records every call of the touch methods on `subject`, whoever makes it. The recorder sits on the
 * instance, in front of any override: a learner's own `child.dispatchTouchEvent(e)` is recorded, an
 * override that skips `super` is too, and `super.onTouchEvent(e)` is not recorded twice. Call it once.
 */
export function watchCalls(subject: Subject, tracer: Tracer): void {
  const methods = subject as Methods;
  for (const name of WATCHED) {
    const method = methods[name];
    if (method === undefined) continue;
    const holder: Methods = Object.hasOwn(subject, name)
      ? { [name]: method }
      : Object.getPrototypeOf(subject);
    const value = recorderOf(subject, name, holder, tracer);
    Object.defineProperty(subject, name, { value, writable: true, configurable: true });
  }
}

/** The method is looked up in `holder` at each call, since a prototype can still be patched. */
function recorderOf(subject: Subject, name: string, holder: Methods, tracer: Tracer): Method {
  return function recorder(argument) {
    const reason = tracer.takeReason();
    const method = holder[name];
    const isEvent = argument instanceof MotionEvent;
    if (!tracer.enabled) {
      const result = method?.call(subject, argument);
      return isEvent ? Boolean(result) : result;
    }
    return isEvent
      ? tracer.call(subject, name, reason, { event: argument }, () =>
          Boolean(method?.call(subject, argument)),
        )
      : tracer.call(subject, name, reason, { args: [Boolean(argument)] }, () =>
          method?.call(subject, argument),
        );
  };
}
