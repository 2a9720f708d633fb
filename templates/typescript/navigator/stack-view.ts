import type { ParamListBase, StackNavigationState } from '@react-navigation/native';
import type { NativeStackNavigationOptions } from '@react-navigation/native-stack';
import { cloneElement, type ReactElement, type ReactNode } from 'react';

type StackState = StackNavigationState<ParamListBase>;
export type ShownRoute = StackState['routes'][number];

export interface Descriptor {
  readonly route: ShownRoute;
  readonly options: NativeStackNavigationOptions;
  render(): ReactNode;
}

export type Descriptors = Readonly<Record<string, Descriptor>>;

/** What the native stack gives its `layout`. */
export interface StackLayout {
  readonly state: StackState;
  readonly descriptors: Descriptors;
  /** The view of the whole stack. */
  readonly children: ReactNode;
}

/**
 * The native stack's own view, for these routes only. They stay screens of the one navigator.
 * With `drawsAhead`, it has the preloaded screens too.
 */
export function viewOf(
  { state, descriptors, children }: StackLayout,
  routes: readonly ShownRoute[],
  { drawsAhead = false } = {},
): ReactElement {
  const shown = { ...state, routes: [...routes], index: routes.length - 1 };
  // Version 8 has them after the focused route, and version 7 in a list of their own.
  const ahead = drawsAhead
    ? { routes: [...routes, ...state.routes.slice(state.index + 1)] }
    : { preloadedRoutes: [] };
  const view = children as ReactElement<Partial<StackLayout>>;
  return cloneElement(view, { state: { ...shown, ...ahead }, descriptors });
}

/** A screen that is drawn but is not in the state. A back button above it is named after `like`. */
export function extraScreen(key: string, like: Descriptor, content: ReactNode): Descriptor {
  const { title = like.route.name } = like.options;
  const options = { title, headerShown: false };
  return { ...like, route: { ...like.route, key }, options, render: () => content };
}

export function withDescriptors(layout: StackLayout, added: readonly Descriptor[]): StackLayout {
  const byKey = Object.fromEntries(added.map((descriptor) => [descriptor.route.key, descriptor]));
  return { ...layout, descriptors: { ...layout.descriptors, ...byKey } };
}

export function descriptorOf({ descriptors }: StackLayout, route?: ShownRoute): Descriptor {
  return descriptors[route?.key as string] as Descriptor;
}
