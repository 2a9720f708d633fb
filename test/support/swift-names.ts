// Reads generated Swift by its layout, for the names that can meet an app's own.

const COMMENT_OR_TEXT = /"(?:\\.|[^"\\\n])*"|\/\/.*/g;
const DECLARED = /\b(?:struct|class|enum|protocol|typealias|func|case|let|var) (\w+)/g;
const GENERIC_PARAMETERS = /(?:func \w+|init|struct \w+)<([^>]+)>/g;
/** A type, or a call of a function. A closure is declared by its label. */
const UNQUALIFIED = /(?<![.\w#])(?:[A-Z]\w*|[a-z]\w*(?=\())/g;
const TYPE_BODY = /^(?:\w+ )*(?:extension|struct|class|enum) (\w+)(?::.*)? \{\n([\s\S]*?)^\}/gm;
const MEMBER = /^ {2}(?:[@\w()]+ )*?(?:(?:func|let|var|enum|struct|typealias) (\w+)|(init))\b/gm;

const codeOf = (files: Record<string, string>) =>
  Object.entries(files)
    .flatMap(([name, text]) => (name.endsWith('.swift') ? text.replace(COMMENT_OR_TEXT, '') : []))
    .join('\n');

/** What the code takes from other modules by a bare name, which an app's own would hide. */
export function outsideNames(files: Record<string, string>) {
  const code = codeOf(files);
  const declared = new Set([
    ...[...code.matchAll(DECLARED)].map(([, name]) => name),
    ...[...code.matchAll(/\b([a-z]\w*):/g)].map(([, label]) => label),
    ...[...code.matchAll(GENERIC_PARAMETERS)].flatMap(([, list]) =>
      list.split(', ').map((it) => it.split(':')[0]),
    ),
  ]);
  return [...new Set(code.match(UNQUALIFIED))].filter((name) => !declared.has(name)).sort();
}

/** What the code declares outside all braces, and so in the app's own module. */
export function topLevelNames(files: Record<string, string>) {
  let depth = 0;
  const outside = codeOf(files)
    .split(/([{}])/)
    .filter((part) => {
      if (part === '{') depth += 1;
      if (part === '}') depth -= 1;
      return depth === 0;
    });
  return [...new Set([...outside.join(' ').matchAll(DECLARED)].map(([, name]) => name))].sort();
}

/** `Type.member`, once for each overload, for the types that an app may extend. */
export function memberNames(files: Record<string, string>) {
  return [...codeOf(files).matchAll(TYPE_BODY)]
    .filter(([, type]) => !type.startsWith('Navgen'))
    .flatMap(([, type, body]) =>
      [...body.matchAll(MEMBER)].map(([, name, init]) => `${type}.${name ?? init}`),
    )
    .sort();
}
