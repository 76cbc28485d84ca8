import { describeMissing, misspelling, suggestResource } from './advice.js';
import type { AttributeSet } from './attribute-set.js';
import type { ResourceTable, StyleItem, Theme } from './resource-table.js';
import { attributeValue, isBinding, isNull, type Format, nameOf, TEXT, type Value } from './value.js';
import { APP_NAMESPACE, InflateException, XML_LIMITS, type XmlElement, type XmlPlace } from './xml.js';

/**
 * One element's attributes, over those of its style. It notes which are read, so that the rest can be reported.
 * Names have their usual prefix: `android:text`, `app:title`.
 */
export class ElementAttributes implements AttributeSet {
  /** What `?attr/` means on this element and inside it. */
  readonly theme: Theme;
  /** Whether the element names a style that was not supplied, which might have held anything. */
  readonly lacksStyle: boolean;
  readonly #table: ResourceTable;
  readonly #element: XmlElement;
  readonly #items = new Map<string, StyleItem>();
  /** Some sixty names for each element, nearly all absent. A list is cheaper to fill than a set. */
  readonly #asked: string[] = [];

  constructor(table: ResourceTable, element: XmlElement, outerTheme: Theme) {
    this.#table = table;
    this.#element = element;
    for (const { name, value, file, line } of element.attributes.values()) {
      this.#put(name, { file, line, value: attributeValue(value) });
    }
    this.theme = outerTheme;
    this.lacksStyle = !this.inherit('style');
    const overlay = this.style(this.first('android:theme', 'app:theme'));
    if (overlay) this.theme = [overlay, ...outerTheme];
  }

  getAttributeValue(namespace: string | null, name: string): string | null {
    for (const attribute of this.#element.attributes.values()) {
      const isApp = namespace === APP_NAMESPACE && attribute.name.startsWith('app:');
      const local = attribute.name.slice(attribute.name.lastIndexOf(':') + 1);
      if (local !== name || !(isApp || attribute.namespace === (namespace || null))) continue;
      this.#asked.push(attribute.name);
      return attribute.value;
    }
    return null;
  }

  has(name: string): boolean {
    return this.#items.has(name);
  }

  /** Of several spellings of one attribute, the first that is present. The others count as read. */
  first(...names: [string, ...string[]]): string {
    for (const name of names) this.#asked.push(name);
    return names.find((name) => this.has(name)) ?? names[0];
  }

  /** The value at the end of the attribute's references. */
  resolve(name: string): Value | undefined {
    this.#asked.push(name);
    const item = this.#items.get(name);
    return item && this.#table.resolve(item.value, this.theme);
  }

  /** Undefined if absent, `@null`, or a reference that leads nowhere. A literal of the wrong kind throws. */
  get<T>(name: string, format: Format<T>): T | undefined {
    const value = this.resolve(name);
    if (!value || isNull(value)) return undefined;
    if (value.isReference) return void this.warnMissing(name, value.text, this.#table.values);
    const result = format.read(value, this.#table.density);
    if (result !== undefined) return result;
    throw new InflateException(
      this.placeOf(name),
      `${name} is "${value.text}", which is not ${format.expected}.`,
    );
  }

  /** Hands the value to `use`, if there is one. */
  with<T>(name: string, format: Format<T>, use: (value: T) => void): void {
    const value = this.get(name, format);
    if (value !== undefined) use(value);
  }

  /** A string that was not supplied shows as its name, so that the screen can still be read. */
  text(name: string): string | undefined {
    const value = this.resolve(name);
    if (!value?.isReference || !value.text.includes('string/') || isBinding(value.text))
      return this.get(name, TEXT);
    this.warnMissing(name, value.text, this.#table.values, 'Its name is shown instead.');
    return nameOf(value.text);
  }

  withText(name: string, use: (text: string) => void): void {
    const text = this.text(name);
    if (text !== undefined) use(text);
  }

  /** The reference that the attribute leads to, which must be of one of these types. */
  reference(name: string, ...types: string[]): string | undefined {
    const value = this.resolve(name);
    if (!value || isNull(value)) return undefined;
    if (value.isReference) {
      if (value.text.startsWith('?') || isBinding(value.text)) return this.get(name, TEXT);
      if (types.some((type) => value.text.replace('android:', '').startsWith(`@${type}/`))) return value.text;
    }
    const example = `@${types[0] === 'id' ? '+' : ''}${types[0]}/name`;
    throw new InflateException(
      this.placeOf(name),
      `${name} is "${value.text}", but must look like ${example}.`,
    );
  }

  id(name: string): string | undefined {
    const reference = this.reference(name, 'id');
    return reference && nameOf(reference);
  }

  /** A drawable's name. Icons are drawn by name, so none needs supplying. */
  icon(name: string): string | undefined {
    const value = this.resolve(name);
    if (value?.isReference && !value.text.includes('color/'))
      return this.reference(name, 'drawable', 'mipmap');
    return value && void this.warn(name, `Only icons are modelled as drawables, so ${name} is left out.`);
  }

  /** The reference of the style that the attribute names, if that was supplied. */
  style(name: string): string | undefined {
    const reference = this.reference(name, 'style');
    if (reference === undefined || this.#table.styles.has(reference)) return reference;
    return void this.warnMissing(name, reference, this.#table.styles);
  }

  /** Puts the items of the style that the attribute names under those already here. False if it is missing. */
  inherit(name: string): boolean {
    const reference = this.style(name);
    for (const { items } of reference ? this.#table.lineage(reference) : []) {
      for (const [key, item] of items) if (!this.#items.has(key)) this.#put(key, item);
    }
    return reference !== undefined || !this.has(name);
  }

  /** Takes the item `name` of these styles as an attribute, and returns the name to read it by. */
  adopt(name: string, styles: Theme): string {
    const item = this.#table.themeItem(name, styles);
    if (item) this.#put(name, item);
    return name;
  }

  /** The attribute's own line, or else the element's. */
  placeOf(name: string): XmlPlace {
    return this.#items.get(name) ?? this.#element;
  }

  warn(name: string, problem: string): void {
    this.#table.warn(this.placeOf(name), problem);
  }

  warnMissing(
    name: string,
    reference: string,
    known: ReadonlyMap<string, unknown>,
    outcome = `${name} is left out.`,
  ): void {
    const reason = isBinding(reference) ? 'Data binding is not modelled.' : describeMissing(reference, known);
    this.#table.warn(this.placeOf(name), `${reason} ${outcome}`, () => suggestResource(reference, known));
  }

  /** Counts as read those that match, because something else decides them or a warning has covered them. */
  dismiss(pattern: RegExp): void {
    for (const name of this.#items.keys()) if (pattern.test(name)) this.#asked.push(name);
  }

  warnOfUnread(): void {
    for (const [name, place] of this.#items) {
      if (this.#asked.includes(name)) continue;
      const scope = name.includes(':layout_') ? 'in this parent' : `on <${this.#element.name}>`;
      this.#table.warn(place, `${name} is not modelled ${scope}, and is left out.`, () => {
        const meant = misspelling(
          name,
          [...new Set(this.#asked)].filter((other) => !this.has(other)),
        );
        return meant ? ` Did you mean ${meant}?` : '';
      });
    }
  }

  /** For a required attribute that is missing: a sentence on what was written in its place, if anything was. */
  adviseOn(missing: string): string {
    const written = misspelling(missing, this.#items.keys());
    return written ? ` It has ${written}, which is not ${missing}.` : '';
  }

  #put(name: string, item: StyleItem): void {
    if (this.#items.set(name, item).size <= XML_LIMITS.attributes) return;
    throw new InflateException(
      this.#element,
      `An element may have ${XML_LIMITS.attributes} attributes, with those of its style.`,
    );
  }
}
