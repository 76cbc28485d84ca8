const QUOTED = /(?<![\w’])(['"`]).*?\1(?!\w)|“.*?”/g;
const NAME = /[A-Za-z_$][\w$]*(?:\.[\w$]+)*\(?/g;
const WORD = /^(?:a|[A-Za-z][a-z]+)$/;
const SAME_IN_ANY_LANGUAGE = new Set('px dp ms dx dy true false null undefined Infinity'.split(' '));

/** The words of a text that a translation would change: not numbers, units, names from code or quotations. */
export function englishWords(text: string): string[] {
  const names = text.replace(QUOTED, ' ').match(NAME) ?? [];
  return names.filter((name) => WORD.test(name) && !SAME_IN_ANY_LANGUAGE.has(name));
}
