import { groupBy } from '../diagnostics/group-by.ts';
import type { App, BuiltInType, Destination, Param, Route, Sheet } from '../model/app.ts';
import { wordsOf } from '../model/names.ts';

/** Something to click in a new view. Each language spells it its own way. */
export type Action =
  | { readonly kind: 'push' | 'backToRoot'; readonly route: Route }
  | { readonly kind: 'present' | 'close'; readonly sheet: Sheet };

/** A value of each type, as a manifest would write it. */
export const SAMPLES: Readonly<Record<BuiltInType, string>> = {
  string: 'example',
  int: '1',
  double: '1.5',
  bool: 'true',
  date: '2030-01-31',
  uuid: '123e4567-e89b-42d3-a456-426614174000',
  url: 'https://example.com/',
};

// A scaffold is there to be rewritten, so it stays short.
const MAX_PUSHES = 3;
const MAX_PRESENTS = 2;

/**
 * Gives the actions of the view that some destinations share. A route leads to its children, and
 * the first root also to all that has no parent. A view that is shared gets none.
 */
export function actionFinder(app: App): (destinations: readonly Destination[]) => Action[] {
  const roots = new Set<Destination | undefined>(app.tabs.map(({ root }) => root));
  const reachable = app.destinations.filter((it) => !roots.has(it) && hasSample(it));
  const byOpener = groupBy(reachable, (it) => it.parent ?? (it.tab ?? app.tabs[0])?.root);

  return ([destination, ...sharers]) => {
    if (!destination || sharers.length > 0) return [];
    if (destination.kind === 'sheet') return [{ kind: 'close', sheet: destination }];
    const opened: readonly Destination[] = byOpener.get(destination) ?? [];
    const routes = opened.filter((it) => it.kind === 'route').slice(0, MAX_PUSHES);
    const sheets = opened.filter((it) => it.kind === 'sheet').slice(0, MAX_PRESENTS);
    const actions = [
      ...routes.map((route): Action => ({ kind: 'push', route })),
      ...sheets.map((sheet): Action => ({ kind: 'present', sheet })),
    ];
    const { parent } = destination;
    if (parent && roots.has(parent) && hasSample(parent)) {
      actions.push({ kind: 'backToRoot', route: parent });
    }
    return actions;
  };
}

/** The name of where an action leads. An alert's own title may have placeholders. */
export function labelOf(action: Action): string {
  if ('route' in action) return action.route.label;
  return action.sheet.alert ? wordsOf(action.sheet.name.written) : action.sheet.label;
}

/** The first screen for an app that has no router to choose one. */
export function firstScreen({ tabs, screens }: App): Destination | undefined {
  return [tabs[0]?.root ?? [], screens].flat().find(hasSample);
}

export function requiredParams({ params }: Destination): Param[] {
  return params.filter(({ presence }) => presence === 'required');
}

/** Only the app can make a value of its own type. */
function hasSample(destination: Destination): boolean {
  return requiredParams(destination).every(({ type }) => type.kind !== 'own');
}
