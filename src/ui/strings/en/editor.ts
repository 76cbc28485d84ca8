export const editor = {
  editor: {
    label: 'Your answer, in TypeScript',
    keys:
      'Tab indents; press Escape and then Tab to leave the editor. ' +
      'Control+Space completes, as does Alt+Slash, or Control+Slash on a Mac. ' +
      'Control+I or Command+I explains the name at the cursor, and F8 goes to the next problem.',
    /** What CodeMirror says to a screen reader, under its own names. */
    phrases: {
      Completions: 'Completions',
      Diagnostics: 'Problems',
      'No diagnostics': 'No problems',
      'Selection deleted': 'Selection deleted',
      close: 'Close',
    },
    addsImport: 'import',
    overrides: 'override',
    implements: 'implement',
    syntaxError: 'Syntax error',
    typeError: 'Type error. Run and Check ignore types.',
    overload: (index: number, count: number): string => `${index} of ${count}`,
  },
};
