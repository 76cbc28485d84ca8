import type { ColorValue } from '../graphics/display-list.js';
import { float, round } from '../util/numbers.js';

/** What an attribute or a resource holds: a literal, or a reference such as `@dimen/gap` or `?attr/colorPrimary`. */
export interface Value {
  /** A literal with its escapes undone, or a reference in its plainest spelling. */
  readonly text: string;
  readonly isReference: boolean;
  /** Set for a colour that XML has no literal for. */
  readonly color?: ColorValue;
}

const NULL_REFERENCE = '@null';

const RESOURCE = /^@\+?\*?(?:([\w.]+):)?\+?([a-z]+)\/(android:)?([^\s/]+)$/;
const THEME_ATTRIBUTE = /^\?(?:[\w.]+:)?(?:attr\/)?(?:android:)?(\w+)$/;
const BINDING = /^@=?\{[^]*\}$/;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;
const DP_PER_INCH = 160;
const DP_PER_UNIT = new Map([
  ['dp', 1],
  ['dip', 1],
  ['sp', 1],
  ['in', DP_PER_INCH],
  ['pt', DP_PER_INCH / 72],
  ['mm', DP_PER_INCH / 25.4],
]);

export function literal(text: string): Value {
  return { text, isReference: false };
}

export function referenceIn(written: string): Value | undefined {
  const text = written.trim();
  if (!text.startsWith('@') && !text.startsWith('?')) return undefined;
  if (text === NULL_REFERENCE || text === '@empty') return { text: NULL_REFERENCE, isReference: true };
  if (isBinding(text)) return { text, isReference: true };
  const attribute = THEME_ATTRIBUTE.exec(text)?.[1];
  if (attribute) return { text: `?attr/${attribute}`, isReference: true };
  const [, owner, type, lateOwner, name] = RESOURCE.exec(text) ?? [];
  if (!name) return undefined;
  return { text: `@${owner === 'android' || lateOwner ? 'android:' : ''}${type}/${name}`, isReference: true };
}

export function isNull({ text, isReference }: Value): boolean {
  return isReference && text === NULL_REFERENCE;
}

/** A data binding expression, `@{…}`. It counts as a reference that leads nowhere. */
export function isBinding(text: string): boolean {
  return BINDING.test(text);
}

/** `@android:id/list` is named `list`. */
export function nameOf(reference: string): string {
  return reference.slice(reference.indexOf('/') + 1);
}

/** In an attribute, spaces and quotes stand as written. */
export function attributeValue(written: string): Value {
  const hasEscapes = written.includes('\\');
  return (
    referenceIn(written) ??
    literal(hasEscapes ? written.replace(/\\(u[\da-fA-F]{4}|[^])/g, unescape) : written)
  );
}

/** In a values file, a run of white space is one space, unless it is between double quotes, which are dropped. */
export function elementValue(written: string): Value {
  let quoted = false;
  const rewrite = (token: string, escaped: string | undefined): string => {
    if (escaped) return unescape(token, escaped);
    if (token !== '"') return quoted ? token : ' ';
    quoted = !quoted;
    return '';
  };
  // Not trim(), which would also take a no-break space.
  const trimmed = /[^ \t\n](?:[^]*[^ \t\n])?/.exec(written)?.[0] ?? '';
  return referenceIn(written) ?? literal(trimmed.replace(/\\(u[\da-fA-F]{4}|[^])|"|[ \t\n]+/g, rewrite));
}

function unescape(_token: string, escaped: string): string {
  if (escaped.length > 1) return String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
  return escaped === 'n' ? '\n' : escaped === 't' ? '\t' : escaped;
}

/** One kind of literal. */
export interface Format<T> {
  /** Completes "… is not". */
  readonly expected: string;
  /** Undefined if the value is not of this kind. */
  read(value: Value, density: number): T | undefined;
}

function splitNumber(text: string): [number: number, unit: string] | [] {
  const digits = NUMBER.exec(text.trim())?.[0];
  const number = float(Number(digits));
  return digits && Number.isFinite(number) ? [number, text.trim().slice(digits.length)] : [];
}

export const TEXT: Format<string> = { expected: 'text', read: ({ text }) => text };

export const FLOAT: Format<number> = {
  expected: 'a number',
  read({ text }) {
    const [number, unit] = splitNumber(text);
    return unit === '' ? number : undefined;
  },
};

export const INTEGER: Format<number> = {
  expected: 'a whole number',
  read: ({ text }) => (/^(-?\d{1,10}|0x[\da-f]{1,8})$/i.test(text.trim()) ? Number(text) | 0 : undefined),
};

export const BOOLEAN: Format<boolean> = {
  expected: 'true or false',
  read: ({ text }) => (/^(true|false)$/i.test(text.trim()) ? /t/i.test(text) : undefined),
};

export const COLOR: Format<ColorValue> = {
  expected: 'a colour: #RGB, #ARGB, #RRGGBB or #AARRGGBB',
  read({ text, color }) {
    const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1];
    if (!digits) return color;
    return (
      Number.parseInt((digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).padStart(8, 'f'), 16) | 0
    );
  },
};

/** In px, not rounded. */
export const DIMENSION: Format<number> = {
  expected: 'a number with a unit, such as 16dp, 14sp or 1px',
  read({ text }, density) {
    const [number = 0, unit = ''] = splitNumber(text);
    if (unit === 'px') return number;
    const dp = DP_PER_UNIT.get(unit);
    return dp && float(number * dp * float(density));
  },
};

/** In whole px. As on Android, halves round away from zero, and only zero rounds to zero. */
export const PIXEL_SIZE: Format<number> = {
  expected: DIMENSION.expected,
  read(value, density) {
    const px = DIMENSION.read(value, density);
    return px && Math.sign(px) * Math.max(1, round(Math.abs(px)));
  },
};

/** Exactly one of these words. */
export function oneOf<T>(words: Readonly<Record<string, T>>): Format<T> {
  return {
    expected: `one of ${Object.keys(words).join(', ')}`,
    read: ({ text }) => (Object.hasOwn(words, text.trim()) ? words[text.trim()] : undefined),
  };
}

/** Any of these words, joined by `|`. */
export function flagsOf(words: Readonly<Record<string, number>>): Format<number> {
  const word = oneOf(words);
  return {
    expected: `made of ${Object.keys(words).join(', ')}, joined by |`,
    read({ text }, density) {
      const flags =
        text.trim() === '' ? [] : text.split('|').map((part) => word.read(literal(part), density));
      return flags.every((flag) => flag !== undefined)
        ? flags.reduce((all, flag) => all | flag, 0)
        : undefined;
    },
  };
}
