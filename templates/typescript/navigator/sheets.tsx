import { useFocusEffect } from '@react-navigation/native';
import type { NativeStackNavigationOptions } from '@react-navigation/native-stack';
import { type ReactElement, useCallback } from 'react';
import { BackHandler, Platform } from 'react-native';
import type { StateRoute } from '../navigation-state/state.ts';
import {
  NEVER_PAUSED,
  type Settings,
  type SheetLook,
  sheetRootName,
  useSettings,
} from './context.ts';
import { wallFor } from './guard-check.ts';
import { CloseButton } from './header-buttons.tsx';
import { Overlay } from './overlay.tsx';
import { appOptions, DestinationScreen, routeScreens, Stack } from './route-stack.tsx';
import { withDrawnHeader } from './sheet-header.tsx';
import { innerRouterWith, routerProps } from './stack-router.ts';
import { transitionOf, transitionOptions } from './transitions.ts';

interface SheetProps {
  readonly route: StateRoute;
}

/** Android's bottom sheet takes no more than this. */
const MAX_ANDROID_DETENTS = 3;

export function sheetScreens(settings: Settings): ReactElement[] {
  return Object.keys(settings.sheets).map((name) => (
    <Stack.Screen
      key={name}
      name={name}
      component={SheetScreen}
      options={({ route }) => sheetOptions(settings, route)}
    />
  ));
}

function sheetOptions(settings: Settings, route: StateRoute): NativeStackNavigationOptions {
  const look = lookOf(settings, route.name);
  const options = {
    ...headerOptions(look),
    ...(isCard(settings, look)
      ? cardOptions(settings, route, look)
      : { ...presentationOptions(look), ...transitionOptions(settings, route, look) }),
    headerShown: !isCard(settings, look),
    ...appOptions(settings, route),
  };
  // A sheet with a stack has its header inside.
  return look.stack
    ? { ...options, ...NEVER_PAUSED, headerShown: false }
    : withDrawnHeader(options);
}

/** A login wall cannot be dismissed, whatever its sheet says. */
function lookOf({ spec, guards, sheets }: Settings, name: string): SheetLook {
  const look = sheets[name] as SheetLook;
  return wallFor(spec, guards)?.name === name ? { ...look, dismissible: false } : look;
}

/** Whether the navigator draws the sheet itself. On a phone, a popover is the system's sheet. */
function isCard({ isPhone }: Settings, { style }: SheetLook): boolean {
  return style === 'overlay' || (style === 'popover' && !isPhone);
}

/** The screen fades, and the card within it makes any other transition. */
function cardOptions(
  settings: Settings,
  route: StateRoute,
  look: SheetLook,
): NativeStackNavigationOptions {
  return {
    presentation: 'transparentModal',
    animation: transitionOf(settings, route, look) === 'none' ? 'none' : 'fade',
    contentStyle: { backgroundColor: 'transparent' },
  };
}

function presentationOptions(look: SheetLook): NativeStackNavigationOptions {
  const { style, detents = [], dismissible = true, stack } = look;
  if (style === 'fullScreen') return { presentation: 'fullScreenModal' };
  // Android's bottom sheet can always be swiped away, and cannot hold a stack.
  const needsModal = Platform.OS === 'android' && (!dismissible || stack);
  const [firstDetent] = detents;
  if (firstDetent === undefined || needsModal) {
    return { presentation: 'modal', gestureEnabled: dismissible };
  }
  const ascending = [...detents].sort((a, b) => a - b);
  const allowed = Platform.OS === 'android' ? ascending.slice(-MAX_ANDROID_DETENTS) : ascending;
  return {
    presentation: 'formSheet',
    gestureEnabled: dismissible,
    sheetAllowedDetents: allowed,
    sheetInitialDetentIndex: Math.max(allowed.indexOf(firstDetent), 0),
    sheetGrabberVisible: allowed.length > 1,
    // Early versions of react-native-screens fit this to the content, and a stack has no height.
    ...(stack && { contentStyle: { height: '100%' } }),
  };
}

function headerOptions({ title, dismissible = true }: SheetLook): NativeStackNavigationOptions {
  return {
    title,
    headerBackVisible: false,
    headerLeft: () => (dismissible ? <CloseButton /> : null),
  };
}

function SheetScreen({ route }: SheetProps): ReactElement {
  const settings = useSettings();
  const look = lookOf(settings, route.name);
  const root = sheetRootName(route.name);
  const content = look.stack ? (
    <Stack.Navigator initialRouteName={root} {...routerProps(innerRouterWith)}>
      <Stack.Screen
        name={root}
        options={{ ...headerOptions(look), ...appHeaderOptions(settings, route) }}
      >
        {({ route: { params } }) => (
          <SheetRoot route={{ ...route, params: { ...route.params, ...params } }} />
        )}
      </Stack.Screen>
      {routeScreens(settings)}
    </Stack.Navigator>
  ) : (
    <SheetRoot route={route} />
  );
  if (!isCard(settings, look)) return content;
  return (
    <Overlay route={route} look={look}>
      {content}
    </Overlay>
  );
}

function appHeaderOptions(settings: Settings, route: StateRoute): NativeStackNavigationOptions {
  const options = Object.entries(appOptions(settings, route) ?? {});
  return Object.fromEntries(options.filter(([key]) => /^(title|header)/.test(key)));
}

function SheetRoot({ route }: SheetProps): ReactElement {
  const { dismissible = true } = lookOf(useSettings(), route.name);
  // Android's Back button would close any sheet. A listener that returns true takes the press.
  useFocusEffect(
    useCallback(() => {
      if (dismissible || Platform.OS !== 'android') return undefined;
      const listener = BackHandler.addEventListener('hardwareBackPress', () => true);
      return () => listener.remove();
    }, [dismissible]),
  );
  return <DestinationScreen route={route} />;
}
