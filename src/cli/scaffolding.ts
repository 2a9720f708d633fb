import type { App } from '../model/app.ts';
import { targetsInUse } from '../model/target-context.ts';
import { createFile } from '../output/write-file.ts';
import { listFolder } from '../source/list-folder.ts';
import { TARGETS } from '../targets/index.ts';
import type { Target } from '../targets/target.ts';
import type { Session } from './session.ts';

// The steps that `scaffold` and the Vite plugin share.

/**
 * Writes the missing views, and tells `onFile` of each. It gives the targets that lacked most of
 * their views, since an app like that cannot have run yet.
 */
export function createViews(app: App, onFile: (path: string, isNew: boolean) => void): Target[] {
  const newTargets: Target[] = [];
  for (const [target, context] of targetsInUse(app, TARGETS)) {
    let started = 0;
    for (const { path, content, destinations } of target.scaffolds?.(context) ?? []) {
      const isNew = createFile(path, content);
      if (isNew) started += destinations.length;
      onFile(path, isNew);
    }
    if (started > app.destinations.length / 2) newTargets.push(target);
  }
  return newTargets;
}

export function reportStartGuides(session: Session, app: App, targets: readonly Target[]): void {
  for (const [target, context] of targetsInUse(app, targets)) {
    const guide = target.startGuide?.(context);
    if (!guide) continue;
    if (!listFolder(context.target.output).some((entry) => entry.isFile())) {
      session.reporter.say(
        `\nRun "${session.command('generate')}" to write what the views import.`,
      );
    }
    // The code is not indented, so that it can be pasted as it is.
    session.reporter.say(`\n${guide.instruction}\n\n${guide.code.trimEnd()}`);
  }
}
