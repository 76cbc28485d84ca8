import type * as z from 'zod/mini';
import type { Film } from '../grader/film/film.js';
import type { PhoneReply } from './protocol.js';
import { film, reply } from './schemas.js';

/** The most values that one frame may hold, which bounds the page's work to check and paint it. */
export const MAX_REPLY_VALUES = 200_000;
/** A film is checked once, and only one of its shots is painted at a time. */
const MAX_FILM_VALUES = 2_000_000;
const MAX_DEPTH = 150;

type Refusal = 'too-large' | 'malformed';

function isWithinLimits(data: unknown, limit: number): boolean {
  let left = limit;
  const sizes = new Map<object, number>();
  /** The values in a part when written out in full. A part that is shared costs `left` only once. */
  const sizeOf = (part: unknown, depth: number): number => {
    if (--left < 0 || depth > MAX_DEPTH) return Infinity;
    if (typeof part !== 'object' || part === null) return 1;
    let size = sizes.get(part);
    if (size !== undefined) return size;
    if (Array.isArray(part) && part.length > left) return Infinity;
    size = 1;
    for (const inner of Object.values(part)) {
      size += sizeOf(inner, depth + 1);
      if (size === Infinity) return size;
    }
    if ('windows' in part && size > MAX_REPLY_VALUES) return Infinity;
    sizes.set(part, size);
    return size;
  };
  return sizeOf(data, 0) < Infinity;
}

function read<T>(schema: z.ZodMiniType<T>, data: unknown, limit: number): T | Refusal {
  if (!isWithinLimits(data, limit)) return 'too-large';
  return schema.safeParse(data).data ?? 'malformed';
}

/** Checks a message from the sandbox, where a learner's code has had its hands on everything in it. */
export function readReply(data: unknown, filmed = false): PhoneReply | Refusal {
  return read(reply, data, filmed ? MAX_FILM_VALUES : MAX_REPLY_VALUES);
}

export function readFilm(data: unknown): Film | Refusal {
  return read(film, data, MAX_FILM_VALUES);
}
