import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { AnyDestination } from '../links/spec.ts';
import { pop } from '../router/exits.ts';
import type { Stack } from '../router/state.ts';
import { useNavigation } from './context.ts';
import { mayChange } from './holds.ts';
import { usePresence } from './presence.ts';
import { Screen } from './screen.tsx';
import { type StackId, screenId, screenKey } from './screen-ids.ts';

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
  readonly onClose?: (() => void) | undefined;
}

export function ScreenStack(props: StackProps): ReactElement {
  const { id, base, routes, isHidden, isFront } = props;
  const navigation = useNavigation();
  const { router, spec } = navigation;
  const entries = useMemo(
    () =>
      [base, ...(routes ?? [])].map((destination, depth) => ({
        key: `${depth}/${screenKey(spec, destination)}`,
        depth,
        destination,
      })),
    [base, routes, spec],
  );
  const screens = usePresence(entries);

  function tryToGoBack(): void {
    if (mayChange(navigation, (draft) => pop(draft, 1), 'button')) router.pop();
  }

  return (
    <div className="navgen-stack" inert={isHidden}>
      {screens.map(({ item: { key, depth, destination }, onLeft }) => {
        const isTop = !onLeft && depth === entries.length - 1;
        const stateOnStack = isTop ? 'top' : 'covered';
        const hasId = id !== undefined && !onLeft;
        return (
          <Screen
            key={key}
            id={hasId ? screenId(id, depth, screenKey(spec, destination)) : undefined}
            destination={destination}
            title={props.title}
            state={onLeft ? 'leaving' : stateOnStack}
            isActive={isTop && isFront && !isHidden}
            onBack={depth > 0 ? tryToGoBack : undefined}
            onClose={props.onClose}
            onLeft={onLeft}
          >
            {props.children}
          </Screen>
        );
      })}
    </div>
  );
}
