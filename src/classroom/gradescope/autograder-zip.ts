import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import type { Assignment } from '../assignment/assignment.js';
import { ClassroomError } from '../classroom-error.js';
import { pathsUnder } from '../paths-under.js';

/** What the autograder is to grade. Only the command that is zipped with it reads it. */
export interface AutograderJob {
  readonly assignment: Assignment;
  readonly courseIds: readonly string[];
}

export const JOB_FILE = 'assignment.json';
const SCRIPTS = ['setup.sh', 'run_autograder'];
const EXECUTABLE = { mode: 0o100755 };
const NEEDED_TO_RUN = /\.([cm]?js|json|wasm)$|(^|\/)licen[sc]e[^/]*$/i;

function findPackage(name: string, from: string): string {
  // With a slash, a name such as `buffer` is not taken for Node's own.
  const places = createRequire(join(from, 'package.json')).resolve.paths(`${name}/`) ?? [];
  const folder = places
    .map((place) => join(place, name))
    .find((one) => existsSync(join(one, 'package.json')));
  if (!folder) throw new ClassroomError(`The package ${name} is not installed. Install Touchpath again.`);
  return realpathSync(folder);
}

/** Gives each package its own copy of what it depends on, so that no two versions can meet. */
function addPackages(zip: ZipFile, names: readonly string[], from: string, into: string): void {
  for (const name of names) {
    const [folder, target] = [findPackage(name, from), `${into}node_modules/${name}/`];
    for (const entry of pathsUnder(folder).sort()) {
      const file = entry.replaceAll('\\', '/');
      if (NEEDED_TO_RUN.test(file) && !file.includes('node_modules/'))
        zip.addFile(join(folder, file), target + file);
    }
    const { dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    addPackages(zip, Object.keys(dependencies), folder, target);
  }
}

/** The built command in `cliFolder` goes in with its packages, so that no registry is asked for anything. */
export function zipAutograder(
  job: AutograderJob,
  cliFolder: string,
  packages: readonly string[],
): Promise<Buffer> {
  const zip = new ZipFile();
  for (const script of SCRIPTS) {
    // A checkout on Windows may have given them line ends that Bash cannot read.
    const text = readFileSync(join(cliFolder, 'gradescope', script), 'utf8').replaceAll('\r\n', '\n');
    zip.addBuffer(Buffer.from(text), script, EXECUTABLE);
  }
  zip.addBuffer(Buffer.from(JSON.stringify(job)), JOB_FILE);
  zip.addBuffer(Buffer.from('{ "type": "module" }\n'), 'package.json');
  for (const file of readdirSync(cliFolder).filter((name) => /\.js$|^licenses\.txt$/.test(name))) {
    zip.addFile(join(cliFolder, file), `cli/${file}`);
  }
  addPackages(zip, packages, cliFolder, '');
  zip.end();
  return new Promise((resolve, reject) => {
    zip.on('error', reject);
    buffer(zip.outputStream).then(resolve, reject);
  });
}
