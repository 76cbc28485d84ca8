import type { ColorValue } from '../graphics/display-list.js';
import { RUNTIME } from '../internal.js';
import type { Runtime } from '../os/runtime.js';
import { classNameOf } from '../trace/view-names.js';
import { dpToPx } from '../util/display-metrics.js';
import { IllegalArgumentException } from '../util/exceptions.js';
import type { AttributeSet } from './attribute-set.js';
import { Intent, TARGET } from './intent.js';
import { Resources } from './resources.js';
import { TypedArray } from './typed-array.js';

/** Ties a view to its device. Take one from `device.context`, or use an Activity. */
export class Context {
  readonly [RUNTIME]: Runtime;

  protected constructor(runtime: Runtime) {
    this[RUNTIME] = runtime;
  }

  getResources(): Resources {
    return this[RUNTIME].resources;
  }

  getString(id: string, ...formatArgs: unknown[]): string {
    return this.getResources().getString(id, ...formatArgs);
  }

  getColor(id: string): ColorValue {
    return this.getResources().getColor(id);
  }

  /** Reads a custom view's attributes by name. With no `attrs`, every getter returns its default. */
  obtainStyledAttributes(attrs: AttributeSet | null | undefined): TypedArray {
    return new TypedArray(attrs);
  }

  /** Posts the start. The new Activity takes the place of the present one: there is no back stack. */
  startActivity(intent: Intent): void {
    if (!(intent instanceof Intent)) {
      throw new IllegalArgumentException(
        'startActivity needs an Intent: new Intent(context, OtherActivity).',
      );
    }
    const runtime = this[RUNTIME];
    runtime.queue.post(intent, null, 0, () => runtime.launch?.(intent[TARGET]));
  }

  /** Converts dp to whole pixels. Not in Android, where every app writes this helper for itself. */
  dp(value: number): number {
    return dpToPx(value, this[RUNTIME].metrics.density);
  }
}

export class ApplicationContext extends Context {
  public constructor(runtime: Runtime) {
    super(runtime);
  }
}

/**
 * Sources are run without a type check, so a forgotten argument needs its own message.
 * `caller` is a method's name, or the object that is being constructed.
 */
export function runtimeOf(context: Context, caller: string | object): Runtime {
  if (context instanceof Context) return context[RUNTIME];
  const name = typeof caller === 'string' ? caller : `new ${classNameOf(caller)}`;
  throw new IllegalArgumentException(
    `${name} needs a Context. Pass the one your constructor was given, or getContext().`,
  );
}
