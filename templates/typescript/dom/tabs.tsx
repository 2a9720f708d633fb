import {
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useState,
  useSyncExternalStore,
} from 'react';
import type { AnyRouter, AppTypes, State } from '../router/api.ts';
import { cutActiveStack } from '../router/draft.ts';
import { pathTo } from './address.ts';
import { TabBar } from './bars.tsx';
import { useNavigation } from './context.ts';
import { mayChange } from './holds.ts';
import { useHost } from './host-context.ts';
import { isPlainClick } from './link.tsx';
import type { HostPropsOf } from './options.ts';
import type { HostSpecOf } from './spec.ts';
import { ScreenStack } from './stack.tsx';

interface TabsProps extends HostPropsOf<AppTypes> {
  readonly spec: HostSpecOf<AppTypes>;
  readonly root?: ReactNode;
  readonly state: State;
  /** The address leads nowhere. */
  readonly isNotFound: boolean;
}

/** All that is beneath the sheets. A tab is mounted from its first visit on. */
export function Tabs(props: TabsProps): ReactElement {
  const { spec, state, isNotFound, root, notFound, icon, tabBar: OwnBar } = props;
  const navigation = useNavigation();
  const { router, site } = navigation;
  const { labels } = useHost();
  const { tab, roots, stacks } = state;
  const isFront = state.sheets.length === 0;
  const [visited, setVisited] = useState([tab]);
  if (!visited.includes(tab)) setVisited([...visited, tab]);
  const refused = useRefusedTabs(router, roots, visited);

  function onTap(name: string, isSelected: boolean): void {
    if (!isSelected) router.select(name);
    else if (router.state.stacks[name]?.length === 0) props.onReselect?.(name);
    else if (mayChange(navigation, (draft) => cutActiveStack(draft, 0), 'tab')) router.popToRoot();
  }

  const items = spec.tabs.flatMap((info) => {
    const { hidden, badge } = props.tab?.(info.name) ?? {};
    if (hidden) return [];
    const selected = info.name === tab && !isNotFound;
    const onClick = (event: MouseEvent): void => {
      if (!isPlainClick(event)) return;
      event.preventDefault();
      onTap(info.name, selected);
    };
    const href = site.addressStart + (pathTo(navigation.spec, site, roots[info.name]) ?? '/');
    return [{ ...info, badge, selected, href, onClick }];
  });

  return (
    <>
      {spec.layout && (OwnBar ? <OwnBar tabs={items} /> : <TabBar tabs={items} drawIcon={icon} />)}
      <main className="navgen-main">
        {visited
          .filter((name) => name === tab || !refused.includes(name))
          .map((name) => (
            <ScreenStack
              key={name}
              id={name}
              base={roots[name]}
              routes={stacks[name]}
              isHidden={name !== tab || isNotFound}
              isFront={isFront}
              fillsWindow
            >
              {root}
            </ScreenStack>
          ))}
        {isNotFound && (
          <ScreenStack title={labels.notFound} isFront={isFront}>
            {notFound}
          </ScreenStack>
        )}
      </main>
    </>
  );
}

/** A guard can refuse a hidden tab without changing the state. Its views must go even so. */
function useRefusedTabs(
  router: AnyRouter,
  roots: State['roots'],
  tabs: readonly string[],
): string[] {
  const isRefused = (tab: string): boolean => {
    const root = roots[tab];
    return root !== undefined && !router.allows(root);
  };
  // React compares snapshots by identity, so the list travels as text.
  const read = (): string => tabs.filter(isRefused).join(',');
  const subscribe = (onChange: () => void): (() => void) =>
    router.subscribe(onChange, { everyCall: true });
  return useSyncExternalStore(subscribe, read, read).split(',');
}
