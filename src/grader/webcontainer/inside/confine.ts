import { runInThisContext } from 'node:vm';
import { ANSWER_FILE } from '../../answer/compiled-answer.js';
import type { RunScript } from '../../answer/evaluate.js';
import { LIMITS } from '../../limits.js';
import { STANDARD_GLOBALS, unnamedBuiltIns } from '../../sandbox/built-ins.js';
import type { SandboxConsole } from '../../sandbox/capped-console.js';
import { deepFreeze, reachableFrom } from '../../sandbox/deep-freeze.js';

/**
 * Makes an answer meet the rules that `lockDown` sets elsewhere: frozen libraries, a capped console, and no
 * globals but the language's. Node and vitest need the realm as it is, so the globals are hidden rather than
 * removed and the built-ins stay open. This keeps verdicts alike; the container is what keeps the page safe.
 */
export function confine(capped: SandboxConsole, libraries: readonly object[]): RunScript {
  Error.stackTraceLimit = LIMITS.stackFrames;
  // The engine's Log writes to the real console.
  Object.assign(console, capped);
  const standard = STANDARD_GLOBALS.map((name) => [name, Reflect.get(globalThis, name)] as const);
  const builtIns = reachableFrom([...standard.map(([, value]) => value), ...unnamedBuiltIns()]);
  deepFreeze([capped, ...libraries.flatMap((library) => [library, ...Object.values(library)])], builtIns);

  const visible: Record<string, unknown> = { ...Object.fromEntries(standard), console: capped };
  visible.globalThis = visible;
  const scope = hidingAllBut(Object.freeze(visible));
  return (code, filename) => {
    if (filename !== ANSWER_FILE) return runInThisContext(code, { filename });
    // On the answer's first line, so that no line moves.
    return runInThisContext(`(function () { with (this) return ${code}\n})`, { filename }).call(scope);
  };
}

/** A scope in which naming any other global fails as if there were none. */
function hidingAllBut(visible: Readonly<Record<string, unknown>>): object {
  const refuse = (name: string): never => {
    throw new ReferenceError(`${name} is not defined`);
  };
  return new Proxy(visible, {
    has: (_, name) => name in visible || name in globalThis,
    get: (_, name) => (typeof name === 'symbol' ? undefined : name in visible ? visible[name] : refuse(name)),
  });
}
