import { type Diagnostics, quote } from '../../diagnostics/diagnostic.ts';
import type { App, Guard } from '../app.ts';
import { cycleText } from '../resolve-hierarchy.ts';
import { requiredParams } from './roots.ts';

/** A refused visit must always have somewhere to go. */
export function checkGuards(app: App, diagnostics: Diagnostics): void {
  const launchGuards = guardsAtLaunch(app);
  for (const guard of app.guards) {
    const { otherwise, otherwisePlace: place } = guard;
    const name = quote(otherwise.name.written);
    const required = requiredParams(otherwise);
    if (otherwise.kind === 'sheet' && otherwise.alert) {
      diagnostics.error({
        code: 'bad-otherwise',
        place,
        message: `A guard cannot lead to ${name}, since nobody would hear which button was chosen.`,
        help: 'Lead to a sheet with a view. "style: overlay" with "position: center" looks like an alert.',
      });
    } else if (required) {
      diagnostics.error({
        code: 'bad-otherwise',
        place,
        message: `A guard cannot lead to ${name}, since it requires ${required}.`,
        help: 'Make its params optional or give them defaults.',
      });
    }
    if (launchGuards.has(guard) && otherwise.kind === 'route') {
      diagnostics.error({
        code: 'bad-otherwise',
        place,
        message: `${quote(guard.name.written)} guards the first screen, so it must lead to a sheet.`,
        help: `Move ${name} under "sheets"; "style: fullScreen" makes it a login wall.`,
      });
    }
  }
  checkCycles(app.guards, diagnostics);
}

/** The guards of the first screen, and those of each screen that one of them falls back to. */
function guardsAtLaunch({ tabs }: App): Set<Guard> {
  const guards = new Set(tabs[0]?.root?.guards);
  // A set's loop also visits what is added along the way.
  for (const { otherwise } of guards) {
    for (const guard of otherwise.guards) guards.add(guard);
  }
  return guards;
}

// Depth-first with a stack of its own, since a chain can be longer than the call stack.
function checkCycles(guards: readonly Guard[], diagnostics: Diagnostics): void {
  const visited = new Set<Guard>();
  const onPath = new Set<Guard>();
  const path: { guard: Guard; unvisited: Guard[] }[] = [];
  const enter = (guard: Guard): void => {
    visited.add(guard);
    onPath.add(guard);
    path.push({ guard, unvisited: guard.otherwise.guards.toReversed() });
  };
  for (const start of guards) {
    if (!visited.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.unvisited.pop();
      if (!next) {
        onPath.delete(step.guard);
        path.pop();
      } else if (onPath.has(next)) {
        const members = [...onPath];
        reportCycle(step.guard, members.slice(members.indexOf(next)), diagnostics);
      } else if (!visited.has(next)) {
        enter(next);
      }
    }
  }
}

function reportCycle(last: Guard, members: readonly Guard[], diagnostics: Diagnostics): void {
  const steps = [last.otherwise, ...members.flatMap((guard) => [guard, guard.otherwise])];
  diagnostics.error({
    code: 'guard-cycle',
    place: last.otherwisePlace,
    message: `A refused visit would be refused again without end: ${cycleText(steps)}.`,
    help: `${quote(last.otherwise.name.written)} must be reachable without that guard. It also inherits guards from its parent and its tab's root.`,
  });
}
