import type { Page } from '@playwright/test';

/** What stays in English in every language: code, a phone's screen and what a program prints. */
const SHARED = 'script, style, pre, code, kbd, .phone-screen svg, .cm-editor, .log-output, [lang="en"]';

/** English phrases, and Markdown that was not understood, in a translated page's text and labels, hidden or not. */
export async function untranslatedIn(page: Page) {
  const texts = await page.evaluate((shared) => {
    const found = [document.title];
    for (const element of document.querySelectorAll('body *')) {
      if (element.closest(shared)) continue;
      for (const name of ['aria-label', 'title', 'alt', 'placeholder'])
        found.push(element.getAttribute(name) ?? '');
      for (const child of element.childNodes)
        if (child.nodeType === Node.TEXT_NODE) found.push(child.textContent);
    }
    return found;
  }, SHARED);
  // Chinese prose quotes the phone's screen, glosses a term in brackets, and keeps Android's own exception to search for.
  const unquoted = (text) => text.replace(/“.*?”|'.*?'|（[\w -]+）|Already in the pool!/g, '');
  return [...new Set(texts.filter((text) => /\b[A-Za-z][a-z]+( [a-z]+){2}\b|\*\*/.test(unquoted(text))))];
}
