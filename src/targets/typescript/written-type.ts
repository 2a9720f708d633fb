// An own type that the manifest writes out, such as `(item: import('./models').Item) => void`.
// Its text goes into generated code, so it is held to what cannot reach beyond one type.

export type TypePiece =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'global'; readonly name: string }
  | { readonly kind: 'import'; readonly path: string; readonly exportName: string };

export interface WrittenType {
  readonly pieces: readonly TypePiece[];
  /** Whether `[]` or `| undefined` after it would bind to only a part of it. */
  readonly needsParentheses: boolean;
}

const IMPORT = /import\((?:'([^'\\\n\r]+)'|"([^"\\\n\r]+)")\)\.([A-Za-z_$][\w$]*)/;
const STRING = /'(?:[^'\\\n\r]|\\.)*'|"(?:[^"\\\n\r]|\\.)*"/;
const OTHER = /[\w$]+|=>|\.\.\.|[()[\]{}<>|&,:;?.-]| +/;
const TOKEN = new RegExp([IMPORT, STRING, OTHER].map(({ source }) => source).join('|'), 'gy');

const CLOSING: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);
const CLOSERS: ReadonlySet<string> = new Set(CLOSING.values());
const OPERATOR = /^(=>|\||&|readonly|keyof|typeof|new)$/;
const ONLY_IN_BRACKETS = /^(\.\.\.|[,:;?])$/;
const STARTS_OPERAND = /^[\w$'"([{]/;
const ENDS_OPERAND = /[\w$'")\]}>]$/;
const IS_MEMBER_NAME = /^ *(\?? *[:(])/;

/** Undefined if the text is not one type on one line. */
export function readWrittenType(text: string): WrittenType | undefined {
  const tokens = [...text.matchAll(TOKEN)];
  if (tokens.map(([token]) => token).join('') !== text) return undefined;
  const outer = outerTokens(tokens.map(([token]) => token));
  if (!outer || !isOneType(outer)) return undefined;
  return {
    pieces: tokens.map((token) => pieceOf(token, text)),
    needsParentheses: outer.some((token) => OPERATOR.test(token)),
  };
}

/** The tokens outside all brackets, with each outermost pair as one. Undefined if they do not pair. */
function outerTokens(tokens: readonly string[]): string[] | undefined {
  const awaited: string[] = [];
  const outer: string[] = [];
  for (const token of tokens) {
    const closing = CLOSING.get(token);
    if (closing) {
      if (awaited.length === 0) outer.push(token + closing);
      awaited.push(closing);
    } else if (CLOSERS.has(token)) {
      if (awaited.pop() !== token) return undefined;
    } else if (awaited.length === 0 && token.trim() !== '') {
      outer.push(token);
    }
  }
  return awaited.length === 0 ? outer : undefined;
}

function isOneType(outer: readonly string[]): boolean {
  let isComplete = false;
  for (const token of outer) {
    if (ONLY_IN_BRACKETS.test(token) || token === 'import') return false;
    const isOperand = STARTS_OPERAND.test(token) && !OPERATOR.test(token);
    if (isComplete && isOperand && token !== '[]') return false;
    if (!isComplete && (token === '.' || token === '=>')) return false;
    // Type parameters, as in `<T>(value: T) => T`, start a type, and type arguments end one.
    if (token !== '<>') isComplete = isOperand && ENDS_OPERAND.test(token);
  }
  return isComplete;
}

function pieceOf(match: RegExpExecArray, whole: string): TypePiece {
  const [text, singleQuoted, doubleQuoted, exportName] = match;
  const path = singleQuoted ?? doubleQuoted;
  if (path && exportName) return { kind: 'import', path, exportName };
  const isMember =
    whole[match.index - 1] === '.' || IS_MEMBER_NAME.test(whole.slice(match.index + text.length));
  return /^[A-Z]/.test(text) && !isMember ? { kind: 'global', name: text } : { kind: 'text', text };
}
