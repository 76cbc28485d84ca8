// npm's `prepare` step: builds when npm is about to pack or link this folder, as for an install from git.
// It is in the tarball too, where npm may call it and there is nothing to build from.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** npm sets it only when this folder is the thing installed or packed, and so not for `npm ci` in a checkout. */
const RESOLVED = 'npm_package_resolved';
/** Options of the npm that called, which would misdirect the npm that installs the build's tools. */
const CALLERS_OPTION = /^npm_config_(global|location|dry_run|json|omit|allow_scripts)$/i;

function build() {
  // Without RESOLVED, that second npm does not come back here to build. Without the settings, no key is packed.
  const kept = ([name]) => name !== RESOLVED && !CALLERS_OPTION.test(name) && !name.startsWith('TOUCHPATH_');
  const { status } = spawnSync(process.execPath, ['scripts/build.js', '--if-changed'], {
    env: Object.fromEntries(Object.entries(process.env).filter(kept)),
    // The stdout of `npm pack` is for the tarball's name.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status === 0) return;
  console.error(
    '\nTouchpath could not be built, for the reason above. The build fetches its tools from the npm registry.\n' +
      'Where it cannot, run `npm pack` in a checkout on another machine, and install that tarball.',
  );
  process.exit(1);
}

if (RESOLVED in process.env && existsSync('src')) {
  build();
  (await import('./global-git-install.js')).mendGlobalGitInstall();
}
