// Build time only: reads the course's own code from the checkout.
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { compileScene } from '../build/compile-exercise.js';
import { inProject } from '../build/paths.js';
import { readPhrases } from '../build/read-phrases.js';
import { Phrasebook } from '../words/phrasebook.js';
import type { Playback } from './playback.js';
import type { PhoneSetup, Program } from './protocol.js';
import { firstFrame, rehearse } from './rehearse.js';

/** A file, mounted by the scene.ts beside it. */
async function readProgram(file: string): Promise<Program> {
  const [scene, answer] = await Promise.all([
    compileScene({ folder: dirname(file) }),
    readFile(file, 'utf8'),
  ]);
  return { scene, answer };
}

/** `sample` is a path under src/content/samples, without its `.ts`. */
export function sampleProgram(sample: string): Promise<Program> {
  return readProgram(inProject('src/content/samples', `${sample}.ts`));
}

/** Plays a sample's named gestures in turn, and says what came of the last. */
export async function play(sample: string, ...gestures: readonly string[]): Promise<Playback> {
  return rehearse(await sampleProgram(sample), ...gestures);
}

/** The labels of the gestures of a sample's chapter. */
export function samplePhrasebook(sample: string, lang: string): Phrasebook {
  const [chapter = ''] = sample.split('/');
  return new Phrasebook(readPhrases(inProject('src/content/samples', chapter), lang));
}

export async function samplePhone(sample: string, lang: string): Promise<PhoneSetup> {
  return setUpPhone(await sampleProgram(sample), samplePhrasebook(sample, lang));
}

export async function starterPhone(id: string, lang: string): Promise<PhoneSetup> {
  const folder = inProject('exercises', id);
  return setUpPhone(await readProgram(join(folder, 'starter.ts')), new Phrasebook(readPhrases(folder, lang)));
}

function setUpPhone(program: Program, book: Phrasebook): PhoneSetup {
  const { display, gestures } = firstFrame(program);
  return { program, display, gestures: gestures.map((label) => book.translate(label)) };
}
