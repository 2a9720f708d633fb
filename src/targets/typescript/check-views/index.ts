import { Diagnostics } from '../../../diagnostics/diagnostic.ts';
import { ownTypeOf, viewOf } from '../references.ts';
import type { Context } from '../settings.ts';
import { probeOwnType } from './own-type.ts';
import { Probe } from './probe.ts';
import { probeView } from './view.ts';

/** Checks the manifest's views and own types against the app's code, with its own tsconfig. */
export function checkViews(context: Context): Diagnostics {
  const { app, target } = context;
  // Every check adds its statements first, so that the compiler runs once.
  const probe = new Probe(context);
  const routes = probe.add((name) => `import type * as ${name} from './routes.ts';`);
  const destinationsWithViews = target.hasViews ? app.screens : [];
  const checks = [
    ...app.ownTypes.map((type) => probeOwnType(ownTypeOf(type), type.hasCodec, probe)),
    ...destinationsWithViews.map((destination) =>
      probeView(destination, viewOf(destination, target), routes, probe),
    ),
  ];
  const compiled = probe.compile();
  const diagnostics = new Diagnostics();
  for (const check of checks) check(compiled, diagnostics);
  return diagnostics;
}
