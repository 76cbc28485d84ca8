// The engine has no fonts, so text is sized by rule. All figures are in em, near those of a sans-serif face.

export const ASCENT = 0.93;
export const DESCENT = 0.24;

const NARROW = /[ijlftrI.,:;'!|()[\] ]/;
const BROAD = /[mwMW@%]/;
const CAPITAL = /[A-Z]/;
const FIRST_FULL_WIDTH_CODE_POINT = 0x2e80;

function glyphWidth(glyph: string): number {
  if ((glyph.codePointAt(0) ?? 0) >= FIRST_FULL_WIDTH_CODE_POINT) return 1;
  if (NARROW.test(glyph)) return 0.3;
  if (BROAD.test(glyph)) return 0.88;
  return CAPITAL.test(glyph) ? 0.67 : 0.56;
}

/** The usual glyphs, looked up because testing each against the patterns is slow. */
const ASCII_WIDTHS = Array.from({ length: 128 }, (_, code) => glyphWidth(String.fromCharCode(code)));

export function textWidth(text: string): number {
  let width = 0;
  for (const glyph of text) width += ASCII_WIDTHS[glyph.charCodeAt(0)] ?? glyphWidth(glyph);
  return width;
}

/** No glyph is wider than 1. Wrapping drops white space at the end, so it is left to do that. */
function fitsAsItIs(text: string, maxWidth: number): boolean {
  return text.length <= maxWidth || (textWidth(text) <= maxWidth && text === text.trimEnd());
}

/** Breaks at newlines, and at spaces or between full-width glyphs where a line would pass `maxWidth`. */
export function wrapText(text: string, maxWidth: number): string[] {
  if (!text.includes('\n') && fitsAsItIs(text, maxWidth)) return [text];
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[] = [];
    let line = '';
    for (const word of paragraph.match(/\s*[^\s\u2e80-\uffff]+|\s*\S/gu) ?? []) {
      if (line !== '' && textWidth(line + word) > maxWidth) {
        lines.push(line);
        line = word.trimStart();
      } else line += word;
    }
    return [...lines, line];
  });
}
