import type { ColorValue } from '../graphics/display-list.js';
import type { DisplayMetrics } from '../util/display-metrics.js';
import { describeMissing, suggestResource } from './advice.js';
import { Configuration } from './configuration.js';
import { formatString } from './format-string.js';
import { addResources, type ResourceSet } from './resource-set.js';
import { ResourceTable } from './resource-table.js';
import {
  BOOLEAN,
  COLOR,
  DIMENSION,
  type Format,
  INTEGER,
  PIXEL_SIZE,
  referenceIn,
  TEXT,
  type Value,
} from './value.js';
import type { XmlWarning } from './xml.js';

export const TABLE = Symbol('table');

/** Code asked for a resource that the device was not given, or that is of another kind. */
export class NotFoundException extends Error {
  override name = 'Resources.NotFoundException';
}

/** What a device knows of its screen, and the app's resources. An id is `'@string/title'`, or just `'title'`. */
export class Resources {
  static readonly NotFoundException = NotFoundException;

  readonly [TABLE]: ResourceTable;
  readonly #metrics: DisplayMetrics;

  /** @internal */
  constructor(metrics: DisplayMetrics) {
    this.#metrics = metrics;
    this[TABLE] = new ResourceTable(metrics.density);
  }

  getDisplayMetrics(): DisplayMetrics {
    return this.#metrics;
  }

  getConfiguration(): Configuration {
    return new Configuration(this.#metrics);
  }

  /** Adds to this device's resources, in place of any with the same names. Android's build does this job. */
  add(resources: ResourceSet): void {
    addResources(this[TABLE], resources);
  }

  /** What has been left out or replaced in all the XML read on this device, in order, each once. Not in Android. */
  getWarnings(): XmlWarning[] {
    return this[TABLE].warnings;
  }

  /** With arguments, the string is a pattern such as `Row %1$d of %2$d`. */
  getString(id: string, ...formatArgs: unknown[]): string {
    return formatted(this.#get('string', id, TEXT), formatArgs);
  }

  /** Chooses as English does: `one` for 1, and otherwise `other`. */
  getQuantityString(id: string, quantity: number, ...formatArgs: unknown[]): string {
    const forms = entryOf(this[TABLE].plurals, referenceTo('plurals', id));
    const form = (quantity === 1 && forms.get('one')) || forms.get('other');
    if (!form) throw new NotFoundException(`${referenceTo('plurals', id)} has no item for "other".`);
    return formatted(this.#read(form, TEXT), formatArgs);
  }

  getStringArray(id: string): string[] {
    return entryOf(this[TABLE].arrays, referenceTo('array', id)).map((item) => this.#read(item, TEXT));
  }

  getIntArray(id: string): number[] {
    return entryOf(this[TABLE].arrays, referenceTo('array', id)).map((item) => this.#read(item, INTEGER));
  }

  /** In px, not rounded. */
  getDimension(id: string): number {
    return this.#get('dimen', id, DIMENSION);
  }

  /** In whole px, and at least 1 unless the size is 0. */
  getDimensionPixelSize(id: string): number {
    return this.#get('dimen', id, PIXEL_SIZE);
  }

  getColor(id: string): ColorValue {
    return this.#get('color', id, COLOR);
  }

  getInteger(id: string): number {
    return this.#get('integer', id, INTEGER);
  }

  getBoolean(id: string): boolean {
    return this.#get('bool', id, BOOLEAN);
  }

  #get<T>(type: string, id: string, format: Format<T>): T {
    return this.#read({ text: referenceTo(type, id), isReference: true }, format);
  }

  #read<T>(start: Value, format: Format<T>): T {
    const table = this[TABLE];
    const value = table.resolve(start);
    if (value.isReference) throw notFound(value.text, table.values);
    const result = format.read(value, table.density);
    if (result !== undefined) return result;
    throw new NotFoundException(
      `${start.isReference ? start.text : 'An item'} is "${value.text}", which is not ${format.expected}.`,
    );
  }
}

export function referenceTo(type: string, id: string): string {
  return referenceIn(String(id))?.text ?? `@${type}/${id}`;
}

function notFound(reference: string, known: ReadonlyMap<string, unknown>): NotFoundException {
  return new NotFoundException(describeMissing(reference, known) + suggestResource(reference, known));
}

export function entryOf<T>(known: ReadonlyMap<string, T>, reference: string): T {
  const entry = known.get(reference);
  if (entry === undefined) throw notFound(reference, known);
  return entry;
}

function formatted(text: string, args: readonly unknown[]): string {
  return args.length === 0 ? text : formatString(text, args);
}
