const RUNNERS = ['built-in', 'webcontainer'];

type Environment = Readonly<Record<string, string | undefined>>;

/** The path under which the site is served, with a slash at each end. */
export function siteBase(env: Environment): string {
  const given = env.TOUCHPATH_BASE?.trim() ?? '';
  const folders = given.split('/').filter(Boolean);
  // Other characters are escaped in some addresses and not in others, which then no longer compare equal.
  if (folders.some((folder) => !/^[\w.~-]+$/.test(folder) || /^\.+$/.test(folder))) {
    throw new Error(
      `TOUCHPATH_BASE is "${given}", and must be a path such as /course/, with no host. ` +
        'Its folders may be named with ASCII letters, digits and - _ . ~',
    );
  }
  return ['', ...folders, ''].join('/');
}

/** The settings that the environment gives a build of the site, as constants for Vite's `define`. */
export function siteSettings(env: Environment): Record<string, string> {
  const runner = env.TOUCHPATH_RUNNER || 'built-in';
  if (!RUNNERS.includes(runner)) {
    throw new Error(`TOUCHPATH_RUNNER is "${runner}", and must be ${RUNNERS.join(' or ')}.`);
  }
  return {
    'import.meta.env.TOUCHPATH_RUNNER': JSON.stringify(runner),
    'import.meta.env.TOUCHPATH_WEBCONTAINER_KEY': JSON.stringify(
      env.TOUCHPATH_WEBCONTAINER_KEY?.trim() ?? '',
    ),
  };
}
