import { compilationOf } from '../../../src/grader/answer/compilation.js';
import { compileAnswer } from '../../../src/grader/answer/compile.js';

/** Stands in for the worker that compiles for the page. */
export const compile = async (source: string) => compilationOf(() => compileAnswer(source));
