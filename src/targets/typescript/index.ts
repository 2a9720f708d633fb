import type { Target } from '../target.ts';
import { checkHost } from './check-host.ts';
import { checkNames } from './check-names.ts';
import { checkViewReferences } from './check-view-references.ts';
import { emitTypeScript } from './emit.ts';
import { footprint } from './footprint.ts';
import { missingViewFiles } from './missing-views.ts';
import { checkReactNavigation } from './react-navigation/check-keys.ts';
import { checkVersions } from './react-navigation/check-versions.ts';
import { language, TARGET_NAME } from './references.ts';
import { scaffolds } from './scaffolds.ts';
import { readTypeScriptSettings, type TypeScriptSettings, typescriptSchema } from './settings.ts';
import { startGuide } from './start-guide.ts';

export const typescript: Target<TypeScriptSettings> = {
  name: TARGET_NAME,
  schema: typescriptSchema,
  read: readTypeScriptSettings,
  language,
  check(context, diagnostics) {
    checkNames(context, diagnostics);
    checkViewReferences(context, diagnostics);
    checkHost(context, diagnostics);
    checkReactNavigation(context, diagnostics);
  },
  emit: emitTypeScript,
  footprint,
  projectWarnings: checkVersions,
  missingViews: (context) =>
    missingViewFiles(context).flatMap(({ path, views }) => Array.from(views, () => path)),
  scaffolds,
  startGuide,
  // These two load ts-morph, which takes longer than a whole `generate`.
  async checkViews(context) {
    const { checkViews } = await import('./check-views/index.ts');
    return checkViews(context);
  },
  async detect(folder) {
    const { detectionOf } = await import('./detect.ts');
    return detectionOf(folder);
  },
};
