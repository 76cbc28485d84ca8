#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { CREDITS } from '../classroom/assignment/assignment.js';
import { DEFAULT_PORT, EXIT, isUsersFault } from './conventions.js';
import { printError, printable } from './terminal.js';

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function parseJobs(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 256) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 256.');
}

const EXERCISE = "an exercise's id, from `touchpath list`, or the folder of your own";
const ASSIGNMENT = "the assignment's YAML file";

const program = new Command('touchpath')
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({ outputError: (text, write) => write(printable(text)) })
  .showHelpAfterError('(add --help to see the usage)')
  .exitOverride();

program
  .command('serve')
  .description('serve the course on this machine')
  .option(
    '--port <number>',
    `the port, or 0 for any (default: ${DEFAULT_PORT}, or any if that is taken)`,
    parsePort,
  )
  .action(async (options) => (await import('./commands/serve.js')).serve(options));

program
  .command('trace')
  .description('play a scenario, or an array of them, and print what the views were asked')
  .argument('<file>', 'a JSON file')
  .option('--json', 'print an array of logs, each an array of strings')
  .action(async (file, options) => (await import('./commands/trace.js')).trace(file, options));

program
  .command('list')
  .description('list the exercises')
  .option('--json', 'print an array of {id, title, chapter, difficulty, points}')
  .action(async (options) => (await import('./commands/list.js')).list(options));

program
  .command('check')
  .description('grade one answer in the sandbox')
  .argument('<id>', EXERCISE)
  .argument('<file>', 'the answer, a TypeScript file')
  .option('--json', 'print the verdict as JSON')
  .option('--watch', 'grade again whenever the file is saved')
  .action(async (id, file, options) => (await import('./commands/check.js')).check(id, file, options));

program
  .command('verify')
  .description('prove that each exercise is complete, and that its suite tells right answers from wrong')
  .argument('[ids...]', "the exercises, by id or folder (default: all of the course's)")
  .option('--json', 'print the report as JSON')
  .action(async (ids, options) => (await import('./commands/verify.js')).verify(ids, options));

program
  .command('start')
  .description("write an exercise's starter, with types, to work on in your own editor")
  .argument('<id>', EXERCISE)
  .option('--out <folder>', 'where to write it', '.')
  .action(async (id, options) => (await import('./commands/start.js')).start(id, options));

program
  .command('new')
  .description('make an exercise of your own, from one that works')
  .argument('<folder>', "a new folder, whose name is the exercise's id")
  .action(async (folder) => (await import('./commands/new.js')).newExercise(folder));

program
  .command('assign')
  .description('check an assignment, and print the link that shows it to students')
  .argument('<file>', ASSIGNMENT)
  .action(async (file) => (await import('./commands/assign.js')).assign(file));

program
  .command('grade')
  .description('grade a class: a folder for each student, exported work, or a Canvas or Moodle download')
  .argument('<submissions>', 'a folder or a zip')
  .requiredOption('--out <folder>', 'where to write the results')
  .option('--assignment <file>', `${ASSIGNMENT} (default: the course's exercises that anyone answered)`)
  .option('--gradebook <file>', "Canvas's gradebook or Moodle's grading worksheet, to fill in a copy of")
  .option('--column <header>', "the gradebook's column to fill")
  .addOption(
    new Option(
      '--credit <rule>',
      "which passed tests earn points (default: the assignment's rule, or every-test)",
    ).choices(CREDITS),
  )
  .option('--jobs <number>', 'how many answers to grade at a time (default: one for each core)', parseJobs)
  .action(async (input, options) => (await import('./commands/grade.js')).grade(input, options));

program
  .command('gradescope')
  .description('write an autograder for Gradescope')
  .argument('<file>', ASSIGNMENT)
  .option('--out <file>', 'the zip to write', 'autograder.zip')
  .action(async (file, options) => (await import('./commands/gradescope.js')).gradescope(file, options));

// A reader such as `head` may close the pipe before all is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

// The process is left to end by itself: process.exit() would cut off output that is still in a pipe.
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.unusable;
  if (isUsersFault(error)) printError(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) printError(String((error as Error).stack ?? error));
}
