import { clip } from '../limits.js';
import type { Problem } from '../verdict.js';
import { AnswerError } from './answer-error.js';
import { ANSWER_FILE, type CompiledAnswer, ENGINE_MODULE } from './compiled-answer.js';
import { unknownMethodIn } from './unknown-method.js';

const ANSWER_FRAME = new RegExp(`${ANSWER_FILE}:(\\d+)`, 'g');
const STACK_OVERFLOW = /^(stack overflow|Maximum call stack size exceeded|too much recursion)/;
const UNDEFINED_NAME = /^'?([\w$]+)'? is not defined/;
const FROZEN = /read.only|not extensible|Cannot redefine|not configurable|no setter|only a getter/;
const RECURSION =
  'Stack overflow: a method calls itself without end. To call the inherited one, write super, not this.';
const NO_SUCH_METHOD =
  "Check its spelling in the API reference: the engine has only a part of Android's methods.";
const TIMERS = ['setTimeout', 'setInterval', 'requestAnimationFrame', 'queueMicrotask'];

/**
 * Puts anything that was thrown into words, with the innermost line of the answer that led to it.
 * Given the engine, it also spots a class that was used without being imported. It never throws.
 */
export function describeError(thrown: unknown, answer: CompiledAnswer, engine: object = {}): Problem {
  try {
    if (thrown instanceof AnswerError) return { ...thrown.problem };
    const { name, message = thrown, stack } = Object(thrown) as Record<string, unknown>;
    const text = clip(String(message));
    if (typeof stack !== 'string') {
      return { message: clip(`Your code threw ${text}. Throw new Error(…) to see the line.`) };
    }
    const [line = 0, callerLine = line] = Array.from(stack.matchAll(ANSWER_FRAME), (frame) =>
      Number(frame[1]),
    );
    const unknown = text.endsWith('not a function')
      ? unknownMethodIn(answer.source, line, engine)
      : undefined;
    if (unknown) return atLine(answer, line, `TypeError: ${unknown} is not a function. ${NO_SUCH_METHOD}`);
    // The innermost frame of an overflow may be only the head of a method. The next is a call.
    return STACK_OVERFLOW.test(text)
      ? atLine(answer, callerLine, RECURSION)
      : atLine(answer, line, explain(`${name}`, text, engine));
  } catch {
    return { message: 'Your code threw a value that cannot be shown.' };
  }
}

/** JavaScript engines disagree on an exception's column, so the location is where the line's code starts. */
export function atLine({ source }: Pick<CompiledAnswer, 'source'>, line: number, reason: string): Problem {
  const text = source.split('\n')[line - 1];
  if (text === undefined) return { message: clip(reason) };
  const column = Math.max(text.search(/\S/), 0) + 1;
  return { message: clip(`Line ${line}: ${reason}`), location: { line, column } };
}

function explain(name: string, message: string, engine: object): string {
  const missing = name === 'ReferenceError' ? UNDEFINED_NAME.exec(message)?.[1] : undefined;
  if (missing) return `${name}: ${missing} is not defined${adviseOn(missing, engine)}`;
  // `_engine` is the compiler's name for the import, which the learner never wrote.
  const text = `${name}: ${message.replace(/\b_engine\d*\./g, '')}`;
  return name === 'TypeError' && FROZEN.test(message)
    ? `${text}. Built-ins and the engine's classes cannot be changed: override the method in a subclass.`
    : text;
}

function adviseOn(missing: string, engine: object): string {
  if (Object.hasOwn(engine, missing)) return `. Add import { ${missing} } from '${ENGINE_MODULE}'.`;
  return TIMERS.includes(missing) ? '. Time is virtual here: use postDelayed(action, milliseconds).' : '';
}
