import { LANGUAGES, localeOf } from '../../words/languages.js';

interface Path<Params, Props> {
  params: Params & { locale: string | undefined };
  props: Props;
}

/** The paths of a route under `[...locale]`: those of each language in turn. */
export async function inEachLanguage<Params, Props>(
  pathsIn: (lang: string) => Promise<{ params: Params; props: Props }[]> | { params: Params; props: Props }[],
): Promise<Path<Params, Props>[]> {
  const paths = LANGUAGES.map(async (lang) =>
    (await pathsIn(lang)).map(({ params, props }) => ({
      params: { ...params, locale: localeOf(lang) },
      props,
    })),
  );
  return (await Promise.all(paths)).flat();
}

/** For a route that has one page in each language. */
export function oneInEachLanguage(): Promise<Path<object, object>[]> {
  return inEachLanguage(() => [{ params: {}, props: {} }]);
}
