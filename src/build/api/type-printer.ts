import ts from 'typescript';
import { type Layer, layersOf, visibleMembers } from './layers.js';
import type { PublicNames } from './public-names.js';

/** What is known while the declaration of an internal name is printed in the name's place. */
export interface Scope {
  readonly typeArguments: ReadonlyMap<ts.Symbol | undefined, { node: ts.TypeNode; scope: Scope }>;
  /** The declarations that are being written out, so that one which mentions itself comes to an end. */
  readonly within: readonly ts.Node[];
}

const TOP: Scope = { typeArguments: new Map(), within: [] };

const { NoTruncation, InTypeAlias, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags;
const printer = ts.createPrinter({ removeComments: true });

/** Prints declarations in public names alone. A type that has no such name is written out in full. */
export class TypePrinter {
  readonly #checker: ts.TypeChecker;
  readonly #names: PublicNames;

  constructor(checker: ts.TypeChecker, names: PublicNames) {
    this.#checker = checker;
    this.#names = names;
  }

  /** On one line, with no comment, no `export` or `declare`, and no final semicolon. */
  print(node: ts.Node, scope: Scope = TOP): string {
    return this.#print(node, scope, new Map());
  }

  /** A function whose rest parameter is a choice of tuples gets one signature for each. */
  signatures(node: ts.Node, scope: Scope = TOP): string[] {
    const rest = ts.isFunctionLike(node) ? node.parameters.at(-1) : undefined;
    const lists = rest && this.#parameterLists(rest, scope);
    if (!rest || !lists) return [this.print(node, scope)];
    return lists.map((list) => this.#print(node, scope, new Map([[rest, list]])));
  }

  /** The scope inside a generic declaration, for one use of it. */
  enter(declaration: ts.Node, typeArguments: readonly ts.TypeNode[] | undefined, scope: Scope): Scope {
    const parameters = (declaration as ts.TypeAliasDeclaration).typeParameters ?? [];
    const bound = parameters.flatMap((parameter, index) => {
      const node = typeArguments?.[index] ?? parameter.default;
      return node ? [[this.#names.symbolAt(parameter.name), { node, scope }] as const] : [];
    });
    return { typeArguments: new Map(bound), within: [...scope.within, declaration] };
  }

  layersOf(declaration: Layer['declaration'], scope: Scope = TOP): Layer[] {
    return layersOf({ declaration, scope }, this.#names, this);
  }

  mentionsInternal(node: ts.Node, isOfKind: (declaration: ts.Node) => boolean = () => true): boolean {
    const internal = ts.isIdentifier(node) && this.#names.internalDeclaration(this.#names.symbolAt(node));
    if (internal) return isOfKind(internal);
    return Boolean(ts.forEachChild(node, (child) => this.mentionsInternal(child, isOfKind)));
  }

  #print(root: ts.Node, scope: Scope, fixed: ReadonlyMap<ts.Node, string>): string {
    const visit = (node: ts.Node): ts.Node | undefined => {
      if (node.kind === ts.SyntaxKind.ExportKeyword || node.kind === ts.SyntaxKind.DeclareKeyword) return;
      if (ts.isTypeElement(node) && node.name && ts.isComputedPropertyName(node.name)) return;
      const text = fixed.get(node) ?? this.#rewrite(node, scope);
      if (text === undefined) return ts.visitEachChild(node, visit, undefined);
      // A name is printed as it is, so it can carry any text.
      const name = ts.factory.createIdentifier(text);
      if (ts.isParameter(node))
        return text ? ts.factory.createParameterDeclaration([], undefined, name) : undefined;
      return ts.isTypeNode(node) ? ts.factory.createTypeReferenceNode(name) : name;
    };
    return printer
      .printNode(ts.EmitHint.Unspecified, visit(root) ?? root, root.getSourceFile())
      .replace(/\s*\n\s*/g, ' ')
      .replace(/([[(]) | ([\])])|;( })|;$/g, '$1$2$3');
  }

  #rewrite(node: ts.Node, scope: Scope): string | undefined {
    // An underscore says only that the engine's own method has no use for the argument.
    if (ts.isIdentifier(node) && ts.isParameter(node.parent)) return node.text.replace(/^_(?=\w)/, '');
    if (ts.isParameter(node)) {
      const lists = this.#parameterLists(node, scope);
      return lists?.length === 1 ? lists[0] : undefined;
    }
    if (ts.isIndexedAccessTypeNode(node) && this.mentionsInternal(node)) {
      return grouped(this.#resolved(this.#checker.getTypeFromTypeNode(node)), node);
    }
    if (ts.isTypeQueryNode(node)) return this.#typeQuery(node, node.exprName);
    if (ts.isTypeReferenceNode(node))
      return this.#method(node, scope) ?? this.#reference(node, node.typeName, scope);
    if (!ts.isImportTypeNode(node) || !node.qualifier) return undefined;
    return node.isTypeOf
      ? this.#typeQuery(node, node.qualifier)
      : this.#reference(node, node.qualifier, scope);
  }

  #typeQuery(node: ts.TypeNode, name: ts.EntityName): string | undefined {
    const symbol = this.#names.symbolAt(name);
    const known = symbol && this.#names.all.get(symbol);
    if (known) return `typeof ${known.name}`;
    if (!symbol || !this.#names.internalDeclaration(symbol)) return undefined;
    return grouped(this.#resolved(this.#checker.getTypeOfSymbol(symbol)), node);
  }

  #reference(node: ts.NodeWithTypeArguments, name: ts.EntityName, scope: Scope): string | undefined {
    const symbol = this.#names.symbolAt(name);
    const argument = scope.typeArguments.get(symbol);
    if (argument) return grouped(this.print(argument.node, argument.scope), node);
    const known = symbol && this.#names.all.get(symbol);
    if (known) return known.name + this.typeArguments(node, scope);

    const internal = this.#names.internalDeclaration(symbol);
    if (!internal) return undefined;
    if (scope.within.includes(internal)) return 'unknown';
    const inner = this.enter(internal, node.typeArguments, scope);
    if (ts.isTypeAliasDeclaration(internal)) {
      // Written out, a conditional type would no longer be applied to each part of a union.
      const text = ts.isConditionalTypeNode(internal.type)
        ? this.#resolved(this.#checker.getTypeFromTypeNode(node))
        : this.print(internal.type, inner);
      return grouped(text, node);
    }
    if (!ts.isInterfaceDeclaration(internal) && !ts.isClassDeclaration(internal)) return undefined;

    const layers = this.layersOf(internal, inner);
    const members = visibleMembers(layers)
      .filter(({ node }) => !ts.isConstructorDeclaration(node))
      .flatMap((member) => this.signatures(member.node, member.scope))
      .filter((text) => !/^(static|protected) /.test(text));
    const body = `{ ${members.join('; ').replaceAll('abstract ', '')} }`;
    return grouped([...layers.flatMap((layer) => layer.extends), body].join(' & '), node);
  }

  typeArguments({ typeArguments }: ts.NodeWithTypeArguments, scope: Scope): string {
    return typeArguments ? `<${typeArguments.map((type) => this.print(type, scope)).join(', ')}>` : '';
  }

  /** `Record<'run', () => void>` reads better as `{ run(): void }`. */
  #method({ typeName, typeArguments }: ts.TypeReferenceNode, scope: Scope): string | undefined {
    const [key, value] = typeArguments ?? [];
    if (typeName.getText() !== 'Record' || !key || !value || !ts.isFunctionTypeNode(value)) return undefined;
    const name = /^'(\w+)'$/.exec(this.print(key, scope))?.[1];
    const parameters = value.parameters.map(
      (parameter) => this.#rewrite(parameter, scope) ?? this.print(parameter, scope),
    );
    return name && `{ ${name}(${parameters.join(', ')}): ${this.print(value.type, scope)} }`;
  }

  /** The parameters that `...args: [x: number] | [x: number, y: number]` stands for. */
  #parameterLists({ dotDotDotToken, type }: ts.ParameterDeclaration, scope: Scope): string[] | undefined {
    if (!dotDotDotToken || !type) return undefined;
    const given =
      ts.isTypeReferenceNode(type) && scope.typeArguments.get(this.#names.symbolAt(type.typeName));
    const resolved = this.#checker.getTypeFromTypeNode(given ? given.node : type);
    const lists: string[] = [];
    for (const tuple of resolved.isUnion() ? resolved.types : [resolved]) {
      if (!this.#checker.isTupleType(tuple)) return undefined;
      const { labeledElementDeclarations = [], elementFlags } = (tuple as ts.TupleTypeReference).target;
      const labels = labeledElementDeclarations.filter((label) => label !== undefined);
      if (labels.length !== elementFlags.length) return undefined;
      lists.push(labels.map((label) => this.print(label, given ? given.scope : scope)).join(', '));
    }
    return lists;
  }

  #resolved(type: ts.Type): string {
    const flags = NoTruncation | InTypeAlias | UseSingleQuotesForStringLiteralType;
    return this.#checker.typeToString(type, undefined, flags).replaceAll('; }', ' }');
  }
}

/** Adds parentheses where the text would otherwise bind to what stands around `place`. */
function grouped(text: string, { parent }: ts.Node): string {
  let outline = text.replaceAll('=>', '→');
  for (let before = ''; before !== outline;) {
    [before, outline] = [outline, outline.replace(/[[({<][^[\](){}<>]*[\])}>]/g, '')];
  }
  const isOperand =
    ts.isArrayTypeNode(parent) || ts.isIndexedAccessTypeNode(parent) || ts.isTypeOperatorNode(parent);
  const loose =
    (isOperand && /\s/.test(outline)) ||
    (ts.isIntersectionTypeNode(parent) && /[|→]/.test(outline)) ||
    (ts.isUnionTypeNode(parent) && outline.includes('→'));
  return loose ? `(${text})` : text;
}
