import { type Diagnostics, listOf, quote } from '../../diagnostics/diagnostic.ts';
import type { Place } from '../../diagnostics/place.ts';
import type { App, Destination, Route } from '../app.ts';

/** A root is shown at launch, with nothing beneath it and nobody to give it params. */
export function checkRoots(app: App, diagnostics: Diagnostics): void {
  for (const tab of app.tabs) {
    const { root } = tab;
    if (!root) continue;
    const name = quote(root.name.written);
    const place = tab.keyPlaces.get('root') ?? root.name.place;
    const required = requiredParams(root);
    if (required) {
      diagnostics.error({
        code: 'bad-root',
        place,
        message: `${name} cannot be a root, since it requires ${required}.`,
        help: 'Make its params optional or give them defaults, or choose another root.',
        related: { place: root.name.place, message: 'The route is declared here.' },
      });
    }
    if (root.parent) {
      diagnostics.error({
        code: 'bad-root',
        place: root.keyPlaces.get('parent') ?? place,
        message: `${name} is a root, so it cannot have a parent.`,
        help: 'Remove "parent", or choose another root.',
        related: { place, message: 'It is made a root here.' },
      });
    }
    checkRootKeys(root, place, diagnostics);
    if (root.tab && root.tab !== tab) {
      diagnostics.error({
        code: 'bad-root',
        place,
        message: `${name} is already the root of the tab ${quote(root.tab.name.written)}.`,
        help: 'Give each tab a route of its own. Two routes can share a view.',
        related: { place: root.tab.name.place, message: 'That tab is here.' },
      });
    }
  }
}

function checkRootKeys(root: Route, rootPlace: Place, diagnostics: Diagnostics): void {
  const refuse = (key: string, consequence: string): void => {
    diagnostics.error({
      code: 'bad-root',
      place: root.keyPlaces.get(key) ?? rootPlace,
      message: `${quote(root.name.written)} is a root, so ${consequence}.`,
      help: `Remove "${key}", or choose another root.`,
      related: { place: rootPlace, message: 'It is made a root here.' },
    });
  };
  if (root.isDetail) refuse('detail', 'it has no list to stand beside');
  if (root.opensByPush) refuse('open', 'a link goes back to it, and cannot push it');
  if (!root.isSaved) refuse('restore', 'every snapshot has it');
}

/** Their names for a message, or nothing if there are none. */
export function requiredParams({ params }: Destination): string {
  const required = params.filter(({ presence }) => presence === 'required');
  return listOf(
    required.map(({ name }) => name.written),
    'and',
  );
}
