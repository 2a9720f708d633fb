import { posix } from 'node:path';
import type { OwnedFile } from '../generated-file.ts';
import { sourceFile } from './files.ts';
import { specifier } from './import-statements.ts';
import type { Context } from './settings.ts';
import { TEMPLATES } from './templates.ts';

const RUNTIME_FOLDER = './runtime/';

// An app that lacks the navigator's packages may exclude this folder from its type check by the
// path that it had in version 0.1, and must go on compiling.
const NO_TYPE_CHECK = '// @ts-nocheck: the packages that it imports need not be installed.\n\n';

const RELATIVE_IMPORT = /(?<=from ')\.\.?\/[\w./-]+\.tsx?(?=';$)/gm;
const LINTER_COMMENT = /^ *(\/\/|\{\/\*) biome-ignore.*\n/gm;

/**
 * The code that is the same for every app. An app gets the templates that its own files import,
 * and those that these import in turn.
 */
export function runtimeFiles(context: Context, dependencies: readonly string[]): OwnedFile[] {
  const needed = new Set(
    dependencies
      .filter((from) => from.startsWith(RUNTIME_FOLDER))
      .map((from) => from.slice(RUNTIME_FOLDER.length)),
  );
  const files: OwnedFile[] = [];
  // A set's loop also visits what is added along the way.
  for (const name of needed) {
    const template = TEMPLATES[name];
    // A view or an own type of the user's may live in a folder of this name.
    if (template === undefined) continue;
    // Metro takes such a file in place of the other one on iOS, so nothing imports it.
    const forIos = name.replace(/\.ts$/, '.ios.ts');
    if (forIos in TEMPLATES) needed.add(forIos);
    const body = template
      .replaceAll('\r\n', '\n')
      .replace(LINTER_COMMENT, '')
      .replace(RELATIVE_IMPORT, (path) => {
        needed.add(posix.join(posix.dirname(name), path));
        return specifier(context.target, path);
      });
    const start = name.startsWith('navigator/') ? NO_TYPE_CHECK : '';
    const file = sourceFile(context, posix.join(RUNTIME_FOLDER, name), start + body);
    files.push({ ...file, isFixed: true });
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}
