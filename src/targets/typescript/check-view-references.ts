import { basename, join } from 'node:path';
import { type Diagnostics, quote } from '../../diagnostics/diagnostic.ts';
import type { Destination } from '../../model/app.ts';
import { oneIdentifier } from '../../model/scope.ts';
import { appModules } from './app-modules.ts';
import { specifier } from './import-statements.ts';
import { badReference, isReference, statedView, viewOf } from './references.ts';
import type { Context } from './settings.ts';

/** Each view must be something that an import can name, and tell from every other module. */
export function checkViewReferences(context: Context, diagnostics: Diagnostics): void {
  const { app, target } = context;
  for (const destination of app.screens) {
    const stated = statedView(destination);
    if (!isReference(stated)) diagnostics.error(badReference(stated));
  }
  if (!target.hasViews) return;
  checkDefaultViews(app.screens, diagnostics);
  checkHiddenViews(context, diagnostics);
}

/** Most Macs and PCs ignore the case of file names, so two views cannot differ by that alone. */
function checkDefaultViews(destinations: readonly Destination[], diagnostics: Diagnostics): void {
  const byFileName = new Map<string, Destination>();
  for (const destination of destinations) {
    const { name, defaultView } = destination;
    if (statedView(destination) !== defaultView) continue;
    const fileName = defaultView.value.toLowerCase();
    const earlier = byFileName.get(fileName);
    if (!earlier) {
      byFileName.set(fileName, destination);
      continue;
    }
    diagnostics.error({
      ...oneIdentifier(name, earlier.name, defaultView.value),
      help: 'Rename one of them, or give one a "view" of its own.',
    });
  }
}

/** In the output folder, an import of the view `routes.tsx` would find the generated `routes.ts`. */
function checkHiddenViews({ app, target }: Context, diagnostics: Diagnostics): void {
  const importPath = (file: string): string => specifier(target, `./${basename(file)}`);
  const generatedFiles = appModules(target).map(({ name }) => name);
  const folder = join(target.output, '/');
  for (const destination of app.screens) {
    const { module, place } = viewOf(destination, target);
    if (!('file' in module) || !module.file.startsWith(folder)) continue;
    const fileName = module.file.slice(folder.length);
    if (fileName !== basename(fileName)) continue;
    const path = importPath(fileName);
    const namesake = generatedFiles.find(
      (it) => importPath(it).toLowerCase() === path.toLowerCase(),
    );
    if (namesake === undefined) continue;
    const help = 'Rename the view, or keep the views outside the output folder.';
    const clash = `an import of ${quote(path)} finds the generated ${namesake}, and not this view.`;
    if (importPath(namesake) === path) {
      diagnostics.error({ code: 'reserved-name', place, message: `In the output, ${clash}`, help });
    } else {
      const message = `Where file names ignore case, as on most Macs and PCs, ${clash}`;
      diagnostics.warn({ code: 'misleading-name', place, message, help });
    }
  }
}
