import type { SourceLocation } from '../verdict.js';

export const ENGINE_MODULE = 'touchpath/engine';

/** The name that the answer's frames have in a stack trace. */
export const ANSWER_FILE = 'touchpath-answer.js';

export interface EngineImport {
  readonly name: string;
  readonly location: SourceLocation;
}

/** Plain data, so that it can be made outside the sandbox that evaluates it. */
export interface CompiledAnswer {
  /** What the learner wrote, with LF line ends. */
  readonly source: string;
  /** A function expression `(exports, require, module, onLoopTurn)`, line for line with `source`. */
  readonly code: string;
  /** The values that it imports from the engine by name. */
  readonly imports: readonly EngineImport[];
}

/** With LF line ends and no byte order mark. */
export function plainText(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

export function forbiddenImport(specifier: string): string {
  return `'${specifier}' cannot be imported. An answer is one file that imports only from the engine: write import { View } from '${ENGINE_MODULE}', naming the classes that you need.`;
}
