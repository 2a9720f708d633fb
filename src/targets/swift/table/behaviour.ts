import type { Destination } from '../../../model/app.ts';
import { kindsOf } from '../kinds.ts';
import type { Context } from '../settings.ts';
import { lookUpFunction } from '../switches.ts';

/** Which destinations the router treats in a way of their own. */
export function behaviour(context: Context): string[][] {
  const { app, target } = context;
  const [{ nameType: routeName }, { nameType: sheetName }] = kindsOf(context);
  const isAlert = predicate(
    `isAlert(_ name: ${sheetName})`,
    app.sheets,
    (it) => it.alert !== undefined,
  );
  if (!target.router) return [isAlert];
  const unsaved = ({ isSaved }: Destination): string | undefined => (isSaved ? undefined : 'false');
  return [
    isAlert,
    predicate(`isDetail(_ name: ${routeName})`, app.routes, (it) => it.isDetail),
    predicate(`opensByPush(_ name: ${routeName})`, app.routes, (it) => it.opensByPush),
    ...kindsOf(context).map(({ word, nameType, destinations }) =>
      lookUpFunction(`isSaved(${word} name: ${nameType}) -> Bool`, destinations, unsaved, 'true'),
    ),
  ];
}

function predicate<Item extends Destination>(
  head: string,
  items: readonly Item[],
  holds: (item: Item) => boolean,
): string[] {
  return lookUpFunction(
    `${head} -> Bool`,
    items,
    (it) => (holds(it) ? 'true' : undefined),
    'false',
  );
}
