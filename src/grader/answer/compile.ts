import { parse } from 'acorn';
import { transform } from 'sucrase';
import { type CompiledAnswer, plainText } from './compiled-answer.js';
import { countLoops, LOOP_HOOK } from './count-loops.js';
import { listEngineImports, refuseForeignImports } from './imports.js';
import { locateIn, parsing, stripTypes } from './strip-types.js';

/** The newest syntax that every runner understands. */
const ecmaVersion = 2024;

/**
 * Compiles a learner's TypeScript without running any of it. It may take hours, so call it where it can be stopped.
 * Types are not checked. Throws an `AnswerError` for a syntax error or a forbidden import.
 */
export function compileAnswer(text: string): CompiledAnswer {
  const source = plainText(text);
  const script = stripTypes(source);
  // Sucrase accepts much that JavaScript does not, such as a name declared twice.
  const program = parsing(
    () => parse(script.code, { ecmaVersion, sourceType: 'module', locations: true }),
    script.locate,
  );
  refuseForeignImports(source);
  const imports = listEngineImports(program, script);
  return { source, code: asFunction(countLoops(script.code, program)), imports };
}

function asFunction(module: string): string {
  const { code: body } = parsing(
    () => transform(module.replace(/^#!.*/, ''), { transforms: ['imports'], disableESTransforms: true }),
    (offset) => locateIn(module, offset),
  );
  const code = `(function (exports, require, module, ${LOOP_HOOK}) {${body}\n})`;
  // What only a real module may hold, a top-level await or import.meta, is found here.
  parsing(
    () => parse(code, { ecmaVersion }),
    (offset) => ({ line: locateIn(code, offset).line, column: 1 }),
  );
  return code;
}
