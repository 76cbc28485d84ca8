import { compileAnswer } from '../grader/answer/compile.js';
import { atLine } from '../grader/answer/describe-error.js';
import {
  AnswerError,
  checkDefaultExport,
  describeError,
  evaluateAnswer,
  type CompiledAnswer,
} from '../grader/answer/index.js';
import { CameraDevice } from '../grader/film/camera-device.js';
import { LIMITS } from '../grader/limits.js';
import { loadModule } from '../grader/sandbox/load-module.js';
import * as testing from '../testing/index.js';
import * as engine from '../xml/index.js';
import { ConsoleBuffer } from './console.js';
import { inSight } from './display-tree.js';
import { Player } from './player.js';
import type { PhoneProblem, PhoneReply, PhoneRequest, Program } from './protocol.js';
import { sceneOf } from './scenario-scene.js';

const ENDLESS_LOOP = 'This loop was stopped, because it does not seem to end.';
const NO_ANSWER: CompiledAnswer = { source: '', code: '', imports: [] };

/** A scene puts its views where they start. That is nothing for the log. */
const isPlacing = (record: engine.TraceRecord): boolean =>
  record.kind === 'call' && (record.reason === 'content-moved' || record.reason === 'page-chosen');

/** Runs one program on one device. In a browser it lives in the sandbox; the build uses it on the course's own code. */
export class PhoneHost {
  readonly #device = new CameraDevice({ density: 1 });
  readonly #output = new ConsoleBuffer();
  /** Put this in the place of the global console, and replies carry what the program prints. */
  readonly console = this.#output.console;
  readonly #beforeAnswer: (shared: readonly unknown[]) => void;
  #answer = NO_ANSWER;
  #player: Player | undefined;
  #gestures: readonly string[] = [];
  #loopTurns = 0;
  #loopLine = 0;

  /** `beforeAnswer` is called just before the answer first runs, with all that it is about to be given. */
  constructor(beforeAnswer: (shared: readonly unknown[]) => void = (): void => {}) {
    this.#beforeAnswer = beforeAnswer;
  }

  /** Never throws: whatever goes wrong is a `stop`. */
  handle(request: PhoneRequest): PhoneReply {
    this.#loopTurns = 0;
    try {
      if (request.type === 'film') this.#device.startFilm();
      if (request.type === 'load') this.#load(request.program);
      else this.#player?.run(request.inputs, request.until);
      const whole = this.#device.draw();
      const display = request.type === 'show' ? inSight(whole) : whole;
      const idle = this.#player?.isIdle ?? true;
      return { type: 'frame', display, idle, gestures: this.#gestures, ...this.#takeNews(request) };
    } catch (thrown) {
      return { type: 'stop', problem: this.#describe(thrown), ...this.#takeNews(request) };
    }
  }

  #takeNews({ type }: PhoneRequest): Pick<PhoneReply, 'records' | 'output' | 'film'> {
    const film = this.#device.endFilm();
    const [records, output] = [this.#device.trace.take(), this.#output.take()];
    if (type === 'skip') return { records: [], output: [] };
    if (type === 'load') return { records: records.filter((record) => !isPlacing(record)), output };
    return film ? { records: [], output, film } : { records, output };
  }

  #load(program: Program): void {
    this.#answer = compileAnswer(program.answer);
    const modules = { 'touchpath/engine': engine, 'touchpath/testing': testing };
    const scene =
      typeof program.scene === 'string'
        ? (loadModule(program.scene, modules).default as testing.Scene<unknown>)
        : sceneOf(program.scene);
    this.#beforeAnswer([engine, ...Object.values(engine)]);
    const exports = evaluateAnswer(this.#answer, engine, { onLoopTurn: (line) => this.#countLoopTurn(line) });
    scene.mount(this.#device, checkDefaultExport(exports, scene));
    this.#gestures = scene.gestures.map(({ label }) => label);
    this.#player = new Player(this.#device, scene.gestures);
  }

  #countLoopTurn(line: number): void {
    if (++this.#loopTurns <= LIMITS.loopTurns) return;
    this.#loopLine ||= line;
    throw new Error(ENDLESS_LOOP);
  }

  #describe(thrown: unknown): PhoneProblem {
    if (this.#loopLine > 0)
      return { status: 'timeout', ...atLine(this.#answer, this.#loopLine, ENDLESS_LOOP) };
    const status = thrown instanceof AnswerError ? 'compile-error' : 'crashed';
    return { status, ...describeError(thrown, this.#answer, engine) };
  }
}
