export const chapter = {
  languageName: 'English',
  siteDescription: 'An interactive course on Android’s View touch system.',
  notFound: {
    title: 'Page not found',
    text: 'This address went all the way down the tree and back, and no page took it.',
    home: 'Go to the home page',
  },
  cell: {
    edit: 'Edit',
    run: 'Run',
    reset: 'Reset',
    editor: (file: string): string => `${file}. Tab indents; press Escape and then Tab to leave the editor.`,
  },
  lookUp: {
    title: 'Look up',
    cheatSheet: 'Cheat sheet',
    api: 'API reference',
    seeItRun: (chapter: string): string => `See it in “${chapter}”`,
  },
  myth: 'Myth',
  prediction: {
    title: 'Predict',
    right: 'Right.',
    wrong: (answer: string): string => `No. ${answer}.`,
  },
};
