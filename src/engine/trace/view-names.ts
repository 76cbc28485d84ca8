import type { View } from '../view/view.js';

const NO_NAMES = ['', 'default', '_default'];

/** The class's name, or its nearest named ancestor's if it has none of its own. */
export function classNameOf(instance: object): string {
  for (
    let type: unknown = instance.constructor;
    typeof type === 'function';
    type = Object.getPrototypeOf(type)
  ) {
    // A bundler puts an underscore before the name of a class that refers to itself.
    const { name } = type;
    if (!NO_NAMES.includes(name)) return name.startsWith('_') ? name.slice(1) : name;
  }
  return 'Object';
}

/** Gives each view a name that no other view on the screen has: its id or its class, then `#2`, `#3`. */
export class ViewNames {
  readonly #names = new WeakMap<object, string>();
  readonly #classCounts = new Map<string, number>();
  readonly #idHolders = new Map<string, View>();

  of(subject: object): string {
    let name = this.#names.get(subject);
    if (name === undefined) {
      const id = (subject as Partial<View>).getId?.();
      name = id ? this.#claim(subject as View, id) : this.#count(classNameOf(subject));
      this.#names.set(subject, name);
    }
    return name;
  }

  forget(view: View): void {
    this.#names.delete(view);
  }

  #count(className: string): string {
    const count = (this.#classCounts.get(className) ?? 0) + 1;
    this.#classCounts.set(className, count);
    return numbered(className, count);
  }

  #claim(view: View, id: string): string {
    for (let count = 1; ; count++) {
      const name = numbered(id, count);
      const holder = this.#idHolders.get(name);
      if (holder && this.#names.get(holder) === name) {
        if (holder.isAttachedToWindow()) continue;
        this.forget(holder);
      }
      this.#idHolders.set(name, view);
      return name;
    }
  }
}

function numbered(name: string, count: number): string {
  return count === 1 ? name : `${name}#${count}`;
}
