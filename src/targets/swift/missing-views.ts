import { join } from 'node:path';
import { groupBy } from '../../diagnostics/group-by.ts';
import type { Destination } from '../../model/app.ts';
import { undeclaredSwiftTypes } from './declarations.ts';
import { viewOf } from './references.ts';
import type { Context } from './settings.ts';

export interface SwiftView {
  readonly name: string;
  /** The absolute path of the file that would hold it. */
  readonly path: string;
  /** More than one may share a view. */
  readonly destinations: [Destination, ...Destination[]];
}

const PLAIN_NAME = /^\w+$/;

/** A qualified or generic name, such as `Checkout.Screen`, is taken to exist. */
export function missingViews({ app, target }: Context): SwiftView[] {
  if (target.ui === 'none') return [];
  const views = [...groupBy(app.screens, (destination) => viewOf(destination).value)]
    .filter(([name]) => PLAIN_NAME.test(name))
    .map(([name, destinations]) => ({
      name,
      path: join(target.views, `${name}.swift`),
      destinations,
    }));
  const names = views.map(({ name }) => name);
  const missing = undeclaredSwiftTypes(names, app.manifestPath, target);
  return views.filter(({ name }) => missing.has(name));
}
