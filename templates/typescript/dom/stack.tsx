import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { AnyDestination } from '../links/spec.ts';
import { pop } from '../router/exits.ts';
import { lastOf } from '../router/lists.ts';
import type { Stack } from '../router/state.ts';
import { columnsOf } from './columns.ts';
import { useNavigation } from './context.ts';
import { mayChange } from './holds.ts';
import { useHost } from './host-context.ts';
import { usePresence } from './presence.ts';
import { Screen } from './screen.tsx';
import { type StackId, screenId, screenKey } from './screen-ids.ts';
import { useIsAtLeast } from './use-width.ts';

interface StackProps {
  /** Absent for a stack that the router does not have. */
  readonly id?: StackId | undefined;
  /** The tab's root or the sheet. Without one, `children` are the first screen. */
  readonly base?: AnyDestination | undefined;
  readonly children?: ReactNode;
  readonly routes?: Stack | undefined;
  /** The title of `children`. */
  readonly title?: string | undefined;
  /** In a tab that is not selected. */
  readonly isHidden?: boolean;
  /** No sheet is over it. */
  readonly isFront: boolean;
  /** Only such a stack has room for two columns. */
  readonly fillsWindow?: boolean;
  readonly onClose?: (() => void) | undefined;
}

export function ScreenStack(props: StackProps): ReactElement {
  const { id, base, routes, isHidden, isFront } = props;
  const navigation = useNavigation();
  const { router, spec } = navigation;
  const { detailPlaceholder } = useHost();
  const { entries, listLength, hasTwo } = useMemo(() => {
    const destinations = [base, ...(routes ?? [])];
    const columns = columnsOf(spec, destinations);
    const entries = destinations.map((destination, depth) => ({
      key: `${depth}/${screenKey(spec, destination)}`,
      depth,
      destination,
      column: depth < columns.listLength ? ('list' as const) : ('detail' as const),
    }));
    return { entries, ...columns };
  }, [base, routes, spec]);
  const screens = usePresence(entries);
  const isSplit = useIsAtLeast('60rem') && hasTwo && props.fillsWindow === true;
  const loneList = isSplit && listLength === entries.length && lastOf(entries)?.destination;

  /** Closes the screen at this depth, and those above it. */
  function tryToGoBack(depth: number): void {
    const count = entries.length - depth;
    if (mayChange(navigation, (draft) => pop(draft, count), 'button')) router.pop(count);
  }

  return (
    <div className="navgen-stack" data-columns={isSplit ? 2 : undefined} inert={isHidden}>
      {screens.map(({ item: { key, depth, destination, column }, onLeft }) => {
        const endsColumn = depth === entries.length - 1 || (isSplit && depth === listLength - 1);
        const startsColumn = depth === 0 || (isSplit && depth === listLength);
        const stateOnStack = endsColumn ? 'top' : 'covered';
        const isShown = endsColumn && !onLeft && !isHidden;
        const hasId = id !== undefined && !onLeft;
        return (
          <Screen
            key={key}
            id={hasId ? screenId(id, depth, screenKey(spec, destination)) : undefined}
            destination={destination}
            title={props.title}
            state={onLeft ? 'leaving' : stateOnStack}
            column={isSplit ? column : undefined}
            isPushed={depth > 0}
            isShown={isShown}
            isActive={isShown && isFront}
            onBack={startsColumn ? undefined : () => tryToGoBack(depth)}
            onClose={props.onClose}
            onLeft={onLeft}
          >
            {props.children}
          </Screen>
        );
      })}
      {loneList && <div className="navgen-placeholder">{detailPlaceholder?.(loneList)}</div>}
    </div>
  );
}
