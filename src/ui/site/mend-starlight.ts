// What Starlight's own parts leave out for the keyboard and for screen readers.

// A table or a code block that scrolls is a stop for Tab, so that the arrow keys can scroll it. This comes before
// Expressive Code does the same for code, which would make each block a landmark with no name.
const scrollers = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0');
    else target.removeAttribute('tabindex');
  }
});
for (const part of document.querySelectorAll('main table, .expressive-code pre')) scrollers.observe(part);

// Pagefind makes its field late, and names it only by a title.
const search = document.getElementById('starlight__search');
const naming = new MutationObserver(() => {
  const field = search?.querySelector('input');
  if (!field) return;
  field.ariaLabel = field.title;
  naming.disconnect();
});
if (search) naming.observe(search, { childList: true, subtree: true });
