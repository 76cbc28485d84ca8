import { tags } from '@lezer/highlight';

/** Each kind of token, and the name of its colour among the `--tp-code-` tokens. */
export const CODE_COLORS = [
  { tag: tags.keyword, name: 'keyword' },
  { tag: [tags.typeName, tags.className], name: 'type' },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.definition(tags.propertyName),
    ],
    name: 'function',
  },
  { tag: [tags.string, tags.number, tags.bool, tags.null], name: 'literal' },
  { tag: tags.comment, name: 'comment' },
];
