import { readdirSync, readFileSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bundledFiles } from './bundled-files.js';
import { inProject } from './paths.js';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const NOTICE = /^(licen[sc]e|copying|notice|thirdpartynotice)/i;
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/.][^/]*/;
const RULE = '='.repeat(80);

/** The texts of the notices at a path, which for a few packages is a folder. */
function readNotices(path: string): string[] {
  if (statSync(path).isFile()) return [readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim()];
  return readdirSync(path)
    .filter((name) => NOTICE.test(name))
    .sort()
    .flatMap((name) => readNotices(join(path, name)));
}

function describePackage(folder: string): string {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  const { name, version, license, author } = manifest;
  const notices = readNotices(folder);
  if (notices.length === 0) {
    if (!license) throw new Error(`${name} is bundled, and states no licence.`);
    const by = author ? `, and its author as ${typeof author === 'string' ? author : author.name}` : '';
    notices.push(`The package has no licence file. It gives its licence as ${license}${by}.`);
  }
  return [`${name} ${version}\n${RULE}`, ...notices].join('\n\n');
}

/** Writes licenses.txt: the project's licence, and those of each package bundled so far and of the `others`. */
export async function writeLicences(folder: string, others: readonly string[] = []): Promise<void> {
  const bundled = [...bundledFiles].flatMap(
    (file) => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/').replace(/^\0|\?.*/g, ''))?.[0] ?? [],
  );
  const packages = [...bundled, ...others.map((name) => `node_modules/${name}`)].map((path) =>
    inProject(path),
  );
  const sections = new Set([...new Set(packages)].map(describePackage).sort());
  const opening = `Touchpath\n${RULE}\n\n${readNotices(inProject('LICENSE')).join('')}\n
This folder also holds code or typefaces from the packages below, each under its own licence.`;
  await writeFile(join(folder, 'licenses.txt'), `${[opening, ...sections].join('\n\n\n')}\n`);
}
