import type { AnyRouter, Presentation } from '../router/api.ts';
import { lastOf } from '../router/lists.ts';
import { entryOf, type Looks } from './spec.ts';

export function isTop(router: AnyRouter, { key }: Presentation): boolean {
  return lastOf(router.state.sheets)?.key === key;
}

/** False for a sheet that the manifest keeps open, and for an alert that must be answered. */
export function isDismissible(looks: Looks, { sheet }: Presentation): boolean {
  const alert = entryOf(looks.alerts, sheet);
  if (!alert) return looks.sheets[sheet.name]?.dismissible !== false;
  return alert.style === 'actionSheet' || alert.buttons.some(({ role }) => role === 'cancel');
}

/** Closes the top sheet as the user's gesture does, which for an alert chooses its cancel button. */
export function dismissForUser(router: AnyRouter, looks: Looks, top: Presentation): void {
  const cancel = entryOf(looks.alerts, top.sheet)?.buttons.find(({ role }) => role === 'cancel');
  if (cancel) answerAlert(router, top, cancel.name);
  else router.dismiss();
}

export function answerAlert(router: AnyRouter, alert: Presentation, button: string): void {
  // Only an app's own router has types for results.
  const finish = router.finish as (name: string, result: unknown) => void;
  if (isTop(router, alert)) finish(alert.sheet.name, button);
}
