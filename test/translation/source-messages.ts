import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** Warnings about XML go to the console, which stays English. */
function isWarning(node) {
  const nameOf = (one) =>
    ts.isCallExpression(one) ? one.expression : ts.isMethodDeclaration(one) && one.name;
  return Boolean(ts.findAncestor(node, (one) => Boolean(nameOf(one)) && /warn/i.test(nameOf(one).getText())));
}

/** The runs of prose in a file's strings and templates, each as far as the next `${…}`. */
export function proseIn(file: string): string[] {
  const runs = [];
  const visit = (node) => {
    const isText = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
    if (isText && /[A-Za-z]{2,}[,:.]? [a-z]{2,}/.test(node.text) && !isWarning(node))
      runs.push(node.text.replace(/^[.\s]+/, '').trim());
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  return runs;
}
