import type { OwnedFile } from '../generated-file.ts';
import { withGitAttributes } from '../git-attributes.ts';
import { type Part, plainFile, templatePart, viewFile } from './files.ts';
import { routerPart } from './router.ts';
import { routesPart } from './routes.ts';
import type { Context } from './settings.ts';
import { tablePart } from './table/index.ts';
import {
  hostTemplates,
  linkTemplates,
  modifierTemplates,
  PRESENTATION,
  presentationWithoutRouter,
  ROUTER,
} from './templates.ts';
import { viewsPart } from './views.ts';

/** The templates are joined into a few files, since each file costs a Swift build its own start. */
export function emitSwift(context: Context): OwnedFile[] {
  const { app, target } = context;
  const fixed = (templates: readonly string[]): Part[] =>
    templates.map((template) => templatePart(context, template));
  const fixedFile = (name: string, templates: readonly string[], file = plainFile): OwnedFile => ({
    ...file(context, name, fixed(templates)),
    isFixed: true,
  });
  const { router } = target;
  const plainFiles = [
    plainFile(context, 'Routes', [routesPart(context), ...(router ? [routerPart(context)] : [])]),
    plainFile(context, 'Table', [tablePart(context)]),
    fixedFile('Links', linkTemplates(app)),
  ];
  if (router) plainFiles.push(fixedFile('Router', ROUTER));
  const viewFiles: OwnedFile[] = [];
  if (target.ui !== 'none') {
    const presentation = router ? PRESENTATION : presentationWithoutRouter(app);
    plainFiles.push(fixedFile('Presentation', presentation));
    viewFiles.push(
      viewFile(context, 'Views', [viewsPart(context), ...fixed(modifierTemplates(app))]),
    );
    if (router) viewFiles.push(fixedFile('Host', hostTemplates(app), viewFile));
  }
  return withAttributes(context, plainFiles, viewFiles);
}

/**
 * Xcode copies a synchronized folder's hidden files into the app, and fails on two of one name. So
 * a module gets one `.gitattributes`, from the only output in it that can be without a prefix.
 */
function withAttributes(
  { app, target }: Context,
  plainFiles: readonly OwnedFile[],
  viewFiles: readonly OwnedFile[],
): OwnedFile[] {
  const { output, uiOutput, module, typePrefix } = target;
  const marked = (files: readonly OwnedFile[], folder: string): OwnedFile[] =>
    withGitAttributes(files, app.manifestPath, folder);
  if (typePrefix) return [...plainFiles, ...viewFiles];
  if (uiOutput === output) return marked([...plainFiles, ...viewFiles], output);
  return [...marked(plainFiles, output), ...(module ? marked(viewFiles, uiOutput) : viewFiles)];
}
