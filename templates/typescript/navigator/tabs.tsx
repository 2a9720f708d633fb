import {
  type BottomTabNavigationOptions,
  createBottomTabNavigator,
} from '@react-navigation/bottom-tabs';
import type { ParamListBase } from '@react-navigation/native';
import type { ReactElement, ReactNode } from 'react';
import { useWindowDimensions } from 'react-native';
import type { State } from '../navigation-state/state.ts';
import { NEVER_PAUSED, useSettings } from './context.ts';
import { MIN_WIDE_WINDOW_WIDTH } from './device.ts';
import { HiddenTabs } from './hidden-tabs.tsx';
import { TabStack } from './route-stack.tsx';
import { firstVisibleTab } from './visible-tab.ts';

export interface TabLook {
  readonly title: string;
  readonly icon?: string;
}

type DrawIcon = Extract<BottomTabNavigationOptions['tabBarIcon'], (props: never) => unknown>;

export interface TabIconProps<Name> {
  readonly tab: Name;
  /** The tab's `icon` in the manifest. */
  readonly icon: string | undefined;
  readonly focused: boolean;
  readonly color: Parameters<DrawIcon>[0]['color'];
  readonly size: number;
}

export interface TabStatus {
  /** A hidden tab keeps its stack. If it was selected, the first visible one is. */
  readonly hidden?: boolean | undefined;
  /** 0 and an empty text show none. */
  readonly badge?: number | string | undefined;
}

export interface TabOptions<Name> {
  /** Draws a tab's icon. Without it, the bar has only labels. */
  readonly tabIcon?: ((props: TabIconProps<Name>) => ReactNode) | undefined;
  /** Options of the bottom tabs for a tab. They override those that the manifest gives. */
  readonly tabOptions?: ((tab: Name) => BottomTabNavigationOptions | undefined) | undefined;
  /** Whether a tab is hidden, and its badge. It is asked on each render. */
  readonly tab?: ((tab: Name) => TabStatus | undefined) | undefined;
  /** Hears a tap on the selected tab while that is at its root. */
  readonly onReselect?: ((tab: Name) => void) | undefined;
}

interface TabsProps<Name extends string> extends TabOptions<Name> {
  readonly tabs: Readonly<Record<Name, TabLook>>;
  /** Puts the tabs at the side of a wide window. */
  readonly sidebar?: boolean;
}

const LABEL_ONLY: BottomTabNavigationOptions = {
  tabBarIconStyle: { display: 'none' },
  tabBarLabelPosition: 'beside-icon',
};
/** The badge is not faded in, since under StrictMode on the web that never starts. */
const BADGE: object = { opacity: 1, transform: [] };
const BADGE_IN_LINE: object = { ...BADGE, position: 'relative', top: 0, end: 0 };
/** The badge is drawn in the icon's place, so that has to stay. */
const LABEL_AND_BADGE: BottomTabNavigationOptions = {
  tabBarIconStyle: { width: 'auto', height: 'auto' },
  tabBarBadgeStyle: BADGE_IN_LINE,
  tabBarLabelPosition: 'beside-icon',
};
const HIDDEN: BottomTabNavigationOptions = {
  tabBarButton: () => null,
  tabBarItemStyle: { display: 'none' },
};

/** Version 8 would use the system's tab bar, which takes no icon that React draws. */
const DRAWN_BAR = { id: undefined, implementation: 'custom' } as const;

const Tab = createBottomTabNavigator<ParamListBase>();

export function Tabs<Name extends string>(props: TabsProps<Name>): ReactElement {
  const { sidebar, onReselect } = props;
  const settings = useSettings();
  const { hierarchy, tabScreens } = settings.spec;
  const isWide = useWindowDimensions().width >= MIN_WIDE_WINDOW_WIDTH;
  const tabBarPosition = sidebar && isWide ? 'left' : 'bottom';
  const tabs = hierarchy.tabs.map(({ name, root }) => ({
    tab: name as Name,
    root: root as string,
    screen: tabScreens?.[name] as string,
    status: props.tab?.(name as Name) ?? {},
  }));
  const hidden = tabs.filter(({ status }) => status.hidden).map(({ screen }) => screen);
  const firstVisible = (): string | undefined => {
    const first = firstVisibleTab(settings, (tab) => hidden.includes(tabScreens?.[tab] as string));
    return tabs.find(({ tab }) => tab === first)?.screen;
  };

  return (
    <Tab.Navigator
      {...DRAWN_BAR}
      screenOptions={{ headerShown: false, tabBarPosition, ...NEVER_PAUSED }}
      layout={({ navigation, children }) => (
        <HiddenTabs hidden={hidden} first={firstVisible} navigation={navigation}>
          {children}
        </HiddenTabs>
      )}
    >
      {tabs.map(({ tab, root, screen, status }) => (
        <Tab.Screen
          key={tab}
          name={screen}
          options={optionsOf(props, tab, status)}
          listeners={({ navigation }) => ({
            tabPress() {
              if (isAtRootOf(screen, navigation.getState())) onReselect?.(tab);
            },
          })}
        >
          {() => <TabStack root={root} />}
        </Tab.Screen>
      ))}
    </Tab.Navigator>
  );
}

function optionsOf<Name extends string>(
  { tabs, tabIcon, tabOptions }: TabsProps<Name>,
  tab: Name,
  { hidden, badge }: TabStatus,
): BottomTabNavigationOptions {
  const { title, icon } = tabs[tab];
  const withoutIcon = badge ? LABEL_AND_BADGE : LABEL_ONLY;
  return {
    title,
    // Version 8 draws a placeholder for anything but an element.
    tabBarIcon: (state) => <>{tabIcon?.({ ...state, tab, icon })}</>,
    ...(badge ? { tabBarBadge: badge, tabBarBadgeStyle: BADGE } : {}),
    ...(tabIcon ? {} : withoutIcon),
    ...tabOptions?.(tab),
    ...(hidden ? HIDDEN : {}),
  };
}

function isAtRootOf(screen: string, { routes, index = 0 }: State): boolean {
  const selected = routes[index];
  return selected?.name === screen && (selected.state?.routes.length ?? 1) === 1;
}
