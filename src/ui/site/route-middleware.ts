import { defineRouteMiddleware, type StarlightRouteData } from '@astrojs/starlight/route-data';
import { wordsFor as interviewWords } from '../interview/words.js';
import { wordsFor } from '../playground/words.js';
import { stringsFor } from '../strings/index.js';
import { pageLinks, readOutline } from './course.js';
import { exercisesOf, type PageLink } from './outline.js';
import { Pages } from './urls.js';

type Entry = StarlightRouteData['sidebar'][number];

const LOOK_UP = ['typescript', 'myths', 'cheat-sheet'];

const group = (label: string, entries: Entry[], collapsed = false): Entry[] =>
  entries.length > 0 ? [{ type: 'group', label, entries, collapsed, badge: undefined }] : [];

/** Builds the sidebar from the content, so that adding a chapter or an exercise edits no configuration. */
export const onRequest = defineRouteMiddleware(async ({ locals: { starlightRoute }, url }) => {
  const { lang } = starlightRoute;
  const pages = new Pages(lang);
  const { course, exercise, lookUp, siteDescription } = stringsFor(lang);
  const parts = await readOutline(lang);
  const link = ({ title, href }: PageLink): Entry => ({
    type: 'link',
    label: title,
    href,
    isCurrent: href === pages.interview() ? url.pathname.startsWith(href) : url.pathname === href,
    badge: undefined,
    attrs: {},
  });

  // Starlight takes the site's description in one language only.
  for (const { attrs } of starlightRoute.head)
    if (attrs?.content === stringsFor('en').siteDescription) attrs.content = siteDescription;

  // Starlight leaves the last slash off a language's home page.
  starlightRoute.siteTitleHref = pages.home();
  starlightRoute.sidebar = [
    link({ title: course.title, href: pages.course() }),
    link({ title: wordsFor(lang).title, href: pages.page('playground') }),
    link({ title: interviewWords(lang).title, href: pages.interview() }),
    ...parts.flatMap(({ name, chapters }) =>
      group(
        course.parts[name].title,
        chapters.flatMap(({ page }) => (page ? link(page) : [])),
      ),
    ),
    ...group(
      exercise.plural,
      parts.flatMap((part) => group(course.parts[part.name].title, exercisesOf([part]).map(link))),
      true,
    ),
    ...group(
      lookUp.title,
      [...(await pageLinks(LOOK_UP, lang)), { title: lookUp.api, href: pages.reference() }].map(link),
    ),
  ];
});
