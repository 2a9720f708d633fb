import type { App, Destination } from '../../model/app.ts';
import { statedView, TARGET_NAME, viewOf } from '../../targets/typescript/references.ts';
import type { TypeScriptSettings } from '../../targets/typescript/settings.ts';
import type { Export, Screen } from '../draft.ts';

// A screen and a destination that show one component get the same text from these.

export function viewOfScreen({ view }: Screen): string | undefined {
  return view && exportKey(view);
}

export function viewOfDestination(destination: Destination, app: App): string | undefined {
  const settings = app.targets.get(TARGET_NAME) as TypeScriptSettings | undefined;
  if (!settings) return undefined;
  const { module, exportName } = viewOf(destination, settings);
  if ('file' in module) return exportKey({ file: module.file, exportName });
  return statedView(destination).value;
}

function exportKey({ file, exportName }: Export): string {
  return `${file.replace(/([/\\]index)?\.[jt]sx?$/, '')}#${exportName}`;
}
