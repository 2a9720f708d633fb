import { SCRIPT_FILE } from '../import/script-file.ts';
import { displayPath } from '../source/file-error.ts';
import { isFolder } from '../source/project-files.ts';
import { UsageError } from '../source/usage-error.ts';
import { workTree } from '../source/work-tree.ts';

/** Refuses a path at which no router can start. */
export function checkRoutesPath(path: string): void {
  if (isFolder(path)) return;
  if (!workTree.read(path)) {
    throw new UsageError(`There is no file or folder ${displayPath(path)}.`, 'Check the path.');
  }
  if (!SCRIPT_FILE.test(path)) {
    throw new UsageError(
      `${displayPath(path)} is neither TypeScript nor JavaScript.`,
      "Name the file or folder that declares the app's routes.",
    );
  }
}
