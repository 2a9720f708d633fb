import type { NativeStackNavigationOptions } from '@react-navigation/native-stack';
import { type Context, createContext, type ReactNode, useContext } from 'react';
import type { AlertContent, Translate } from '../alerts/alert-text.ts';
import type { AnyDestination } from '../links/spec.ts';
import type { NavigatorSpec } from '../navigation-state/state.ts';
import type { Presenter } from './presenter.ts';

export type Transition = 'zoom' | 'fade' | 'slide' | 'none';

export interface Look {
  readonly title: string;
  readonly transition?: Transition;
}

export interface RouteLook extends Look {
  /** A `list` has an empty detail column beside it until a `detail` is pushed. */
  readonly column?: 'list' | 'detail';
}

export interface SheetLook extends Look {
  readonly style?: 'fullScreen' | 'overlay' | 'popover';
  /** Fractions of the screen's height. It opens at the first. */
  readonly detents?: readonly number[];
  readonly position?: 'center' | 'top';
  readonly dismissible?: boolean;
  readonly stack?: true;
}

/** All that the manifest says about the app's screens. */
export interface Screens {
  readonly spec: NavigatorSpec;
  readonly routes: Readonly<Record<string, RouteLook>>;
  readonly sheets: Readonly<Record<string, SheetLook>>;
  readonly alerts?: Readonly<Record<string, AlertContent>>;
  /** The sheets of each group. */
  readonly groups?: readonly (readonly string[])[];
  readonly render: (destination: AnyDestination) => ReactNode;
}

export interface ScreenOptions<Destination> {
  /** Options of the native stack for a screen. They override those that the manifest gives. */
  readonly screenOptions?:
    | ((destination: Destination) => NativeStackNavigationOptions | undefined)
    | undefined;
}

export interface AlertOptions {
  /** Translates each text of an alert, before its placeholders are filled in. */
  readonly translate?: Translate | undefined;
}

export interface DetailOptions<Route> {
  /** Fills the detail column beside a list from which nothing is chosen. */
  readonly detailPlaceholder?: ((list: Route) => ReactNode) | undefined;
}

/** What the rules for the state need: the manifest's screens, and the app's guards. */
export interface Rules extends Screens {
  /** A function for each of the manifest's guards, by its name. */
  readonly guards: object;
}

/** The manifest's screens, the props that the app gave its navigator, and the device's ways. */
export interface Settings
  extends Rules,
    ScreenOptions<AnyDestination>,
    AlertOptions,
    DetailOptions<AnyDestination> {
  readonly presenter: Presenter;
  readonly reducesMotion: boolean;
  /** A phone is never taken for wide, so its stacks and sheets are always the system's own. */
  readonly isPhone: boolean;
}

/**
 * The options of a screen that holds a navigator. React Navigation 8 would pause it while it is
 * covered, and a paused navigator loses what a link or a guard does to its state.
 */
export const NEVER_PAUSED: object = { inactiveBehavior: 'none' };

export const SettingsContext: Context<Settings | undefined> = createContext<Settings | undefined>(
  undefined,
);

export function useSettings(): Settings {
  return useContext(SettingsContext) as Settings;
}

export function isAlert({ alerts = {} }: Screens, { name }: { readonly name: string }): boolean {
  return Object.keys(alerts).includes(name);
}

export function isDetail({ routes }: Screens, { name }: { readonly name: string }): boolean {
  return routes[name]?.column === 'detail';
}

/** The sheets of this sheet's group. One with no group is alone. */
export function groupOf({ groups = [] }: Screens, name: string): readonly string[] {
  return groups.find((group) => group.includes(name)) ?? [name];
}

/** React Navigation warns of a screen inside another of the same name. */
export function sheetRootName(sheet: string): string {
  return `${sheet}/root`;
}
