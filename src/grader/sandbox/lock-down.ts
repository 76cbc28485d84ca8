import { LIMITS } from '../limits.js';
import { STANDARD_GLOBALS, unnamedBuiltIns } from './built-ins.js';
import type { SandboxConsole } from './capped-console.js';
import { deepFreeze, keepAssignable } from './deep-freeze.js';

const OFTEN_ASSIGNED = ['constructor', 'name', 'message', 'toString', 'valueOf', 'toLocaleString'];
const ERRORS = [
  Error,
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
];

/**
 * Makes this realm safe to share with an answer, for good. Every global but the language's own and `console`
 * is removed, so take what you need (`setTimeout`, `performance`) first. The built-ins, the global object and
 * all that `shared` leads to are frozen. Pass as `shared` whatever the answer is given, such as the engine.
 */
export function lockDown(console: SandboxConsole, shared: readonly unknown[]): void {
  const global = globalThis as unknown as Record<PropertyKey, unknown>;
  const unnamed = unnamedBuiltIns();
  Object.assign(Error, { stackTraceLimit: LIMITS.stackFrames });

  // A browser keeps `fetch` and its like on the global object's prototypes.
  for (let holder = global; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const key of Reflect.ownKeys(holder)) {
      if (!STANDARD_GLOBALS.includes(key as string)) Reflect.deleteProperty(holder, key);
    }
  }
  global.console = console;

  const inherited = [Object, Function, ...ERRORS].flatMap((type) =>
    keepAssignable(type.prototype, OFTEN_ASSIGNED),
  );
  const named = STANDARD_GLOBALS.map((name) => global[name]);
  deepFreeze([...named, ...unnamed, ...inherited, ...shared, console, Object.getPrototypeOf(global)]);

  for (const key of Reflect.ownKeys(global)) {
    Object.defineProperty(global, key, { value: global[key], writable: false, configurable: false });
  }
  // Some browsers refuse. No trusted code reads a global that an answer could add.
  Reflect.preventExtensions(global);
}
