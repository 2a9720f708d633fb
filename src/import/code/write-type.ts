import { Node, SyntaxKind, ts } from 'ts-morph';
import { readWrittenType } from '../../targets/typescript/written-type.ts';
import type { Export, TypeText } from '../draft.ts';
import { exportOf } from './modules.ts';
import { declarationOf } from './syntax.ts';

// Each name that is not exported is replaced by what it stands for, which could go on for ever.
const MAX_INLINED = 4;
const MAX_LENGTH = 400;

/** Stands for an export in printed text. No identifier has this character. */
const MARK = '\u0000';

/** Thrown where a type has a part that means something only in its own file. */
class LocalType extends Error {}

/** The type of a property, written so that it means the same in any file. Undefined if it cannot be. */
export function writeType(declarations: readonly Node[]): TypeText | undefined {
  const writer = new TypeWriter();
  try {
    const texts = [...new Set(declarations.map((it) => writer.ofProperty(it)))];
    const text = texts.length === 1 ? texts.join('') : texts.map((it) => `(${it})`).join(' | ');
    const asInManifest = text.split(MARK).map((it, index) => (index % 2 === 0 ? it : 'Name'));
    if (text.length > MAX_LENGTH || !readWrittenType(asInManifest.join(''))) return undefined;
    return text
      .split(MARK)
      .flatMap((piece, index) => (index % 2 === 0 ? piece : (writer.exports[Number(piece)] ?? [])))
      .filter((piece) => piece !== '');
  } catch (error) {
    if (error instanceof LocalType) return undefined;
    throw error;
  }
}

class TypeWriter {
  readonly exports: Export[] = [];
  #inlined = 0;

  ofProperty(declaration: Node): string {
    if (Node.isMethodSignature(declaration)) {
      const parameters = declaration.getParameters().map((it) => this.#text(it));
      const result = declaration.getReturnTypeNode();
      return `(${parameters.join(', ')}) => ${result ? this.#text(result) : 'void'}`;
    }
    const type = Node.isPropertySignature(declaration) ? declaration.getTypeNode() : undefined;
    if (!type) throw new LocalType();
    const members = Node.isUnionTypeNode(type) ? type.getTypeNodes() : [type];
    return members
      .filter((it) => !/^(null|undefined)$/.test(it.getText()))
      .map((it) => this.#text(it))
      .join(' | ');
  }

  /** On one line, without comments. */
  #text(node: Node): string {
    if (Node.isTypeQuery(node) || Node.isImportTypeNode(node)) throw new LocalType();
    if (Node.isTemplateLiteralTypeNode(node) || Node.isComputedPropertyName(node)) {
      throw new LocalType();
    }
    if (Node.isTypeReference(node)) {
      const args = node.getTypeArguments().map((it) => this.#text(it));
      return this.#name(node.getTypeName(), args.length > 0 ? `<${args.join(', ')}>` : '');
    }
    if (Node.isTypeLiteral(node)) return this.#members(node.getMembers());
    if (Node.isUnionTypeNode(node))
      return node
        .getTypeNodes()
        .map((it) => this.#text(it))
        .join(' | ');
    const children = node.getChildren().filter((it) => !isComment(it) && it.getWidth() > 0);
    if (children.length === 0) return node.getText();
    if (children.at(-1)?.isKind(SyntaxKind.CommaToken) && Node.isSyntaxList(node)) children.pop();
    return children
      .map((child, index) => (isSpaced(children[index - 1], child) ? ' ' : '') + this.#text(child))
      .join('');
  }

  #members(members: readonly Node[]): string {
    const texts = members.map((it) => this.#text(it).replace(/[;,]$/, ''));
    return texts.length > 0 ? `{ ${texts.join('; ')} }` : '{}';
  }

  #name(name: Node, args: string): string {
    const first = Node.isQualifiedName(name)
      ? name.getFirstDescendantByKindOrThrow(SyntaxKind.Identifier)
      : name;
    const rest = name.getText().slice(first.getText().length) + args;
    const declaration = declarationOf(first);
    const exported = (declaration && exportOf(declaration)) ?? packageExport(first);
    if (exported) return this.#marked(exported) + rest;
    const isAmbient = !declaration || declaration.getSourceFile().isDeclarationFile();
    if (isAmbient && !isImported(first)) return first.getText() + rest;
    if (!declaration || rest !== '' || ++this.#inlined > MAX_INLINED) throw new LocalType();
    if (Node.isInterfaceDeclaration(declaration) && declaration.getExtends().length === 0) {
      return this.#members(declaration.getMembers());
    }
    const type = Node.isTypeAliasDeclaration(declaration) ? declaration.getTypeNode() : undefined;
    if (!type) throw new LocalType();
    const isWhole = Node.isPropertySignature(name.getParent()?.getParent());
    return isWhole || Node.isTypeLiteral(type) || Node.isTypeReference(type)
      ? this.#text(type)
      : `(${this.#text(type)})`;
  }

  #marked(exported: Export): string {
    const known = this.exports.findIndex(
      (it) => it.file === exported.file && it.exportName === exported.exportName,
    );
    return MARK + (known >= 0 ? known : this.exports.push(exported) - 1) + MARK;
  }
}

/** A name that a file imports from a package, which is not read. */
function packageExport(name: Node): Export | undefined {
  const specifier = name.getSymbol()?.getDeclarations()[0];
  if (!Node.isImportSpecifier(specifier)) return undefined;
  const from = specifier.getImportDeclaration().getModuleSpecifierValue();
  if (ts.isExternalModuleNameRelative(from)) return undefined;
  return { file: from, exportName: specifier.getName() };
}

/** As it is written, but a line break just inside brackets leaves no space. */
function isSpaced(before: Node | undefined, node: Node): boolean {
  if (!before || node.getStart() === before.getEnd()) return false;
  return !/^[([<]$/.test(before.getText()) && !/^[)\]>]$/.test(node.getText());
}

function isImported(name: Node): boolean {
  return name.getSymbol()?.isAlias() ?? false;
}

function isComment(node: Node): boolean {
  return Node.isJSDoc(node) || Node.isCommentNode(node);
}
