import type { Target } from '../target.ts';
import { checkKeys } from './check-keys.ts';
import { checkNames } from './check-names.ts';
import { checkOwnTypes } from './check-own-types.ts';
import { checkSettings } from './check-settings.ts';
import { checkValues } from './check-values.ts';
import { detectSwift } from './detect.ts';
import { emitSwift } from './emit.ts';
import { footprint } from './footprint.ts';
import { checkIsolation } from './isolation.ts';
import { missingViews } from './missing-views.ts';
import { language, TARGET_NAME } from './references.ts';
import { scaffolds } from './scaffolds.ts';
import { readSwiftSettings, type SwiftSettings, swiftSchema } from './settings.ts';
import { startGuide } from './start-guide.ts';

export const swift: Target<SwiftSettings> = {
  name: TARGET_NAME,
  schema: swiftSchema,
  read: readSwiftSettings,
  language,
  check(context, diagnostics) {
    checkSettings(context.target, diagnostics);
    checkKeys(context, diagnostics);
    checkNames(context, diagnostics);
    checkOwnTypes(context.app, diagnostics);
    checkValues(context.app, diagnostics);
  },
  emit: emitSwift,
  footprint,
  projectWarnings: checkIsolation,
  missingViews: (context) => missingViews(context).map(({ path }) => path),
  scaffolds,
  startGuide,
  detect: async (folder) => detectSwift(folder),
};
