import type { Diagnostics } from '../../diagnostics/diagnostic.ts';
import { type Context, hasHost } from './settings.ts';

/** Warns of keys that the React host cannot honour. */
export function checkHost({ app, target }: Context, diagnostics: Diagnostics): void {
  if (!hasHost(target) || !app.isCustomizable || !app.customizablePlace) return;
  diagnostics.warn({
    code: 'unsupported-key',
    place: app.customizablePlace,
    message: "The React host's tabs cannot be reordered or hidden by the user.",
    help: 'Remove it, unless another target uses it. The host\'s "tab" prop hides a tab.',
  });
}
