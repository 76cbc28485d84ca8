import type { CompiledAnswer } from '../answer/compiled-answer.js';
import type { Job, Report } from '../harness/protocol.js';

/** What the grading worker is sent: an answer to compile and grade, or only to compile. */
export type Request = Job<string> | { readonly answer: string };

/** `compiled` answers a request that has no exercise. */
export type Reply = Report | { readonly kind: 'compiled'; readonly answer: CompiledAnswer };
