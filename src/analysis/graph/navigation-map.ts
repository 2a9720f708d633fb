import { groupBy } from '../../diagnostics/group-by.ts';
import { originText } from '../../manifest/origin.ts';
import { allSegmentsOf } from '../../manifest/path-pattern.ts';
import type { App, Destination, Guard, Segment } from '../../model/app.ts';

/** A box of the map, with the boxes that hang from it. */
export interface MapNode {
  /** Safe as an identifier in any format. */
  readonly id: string;
  readonly kind: 'route' | 'sheet' | 'guard';
  readonly name: string;
  readonly paths: readonly string[];
  /** For a sheet its style, for a route whether it is a root or a detail, for a guard its `otherwise`. */
  readonly note: string;
  /** An alert's buttons, and the keys that change how a destination opens or is restored. */
  readonly traits: readonly string[];
  /** The guards that it does not inherit from the box that it hangs from. */
  readonly guards: readonly MapNode[];
  /** For a guard, where a refused visit goes. */
  readonly otherwise: MapNode | undefined;
  readonly children: readonly Child[];
}

interface Child {
  readonly edge: EdgeKind;
  readonly node: MapNode;
}

/** `path` joins routes that have no parent, where one's path continues the other's. */
export type EdgeKind = 'parent' | 'sheet' | 'path';

export interface MapGroup {
  readonly title: string;
  readonly trees: readonly MapNode[];
}

/** Nodes refer to each other, so these are filled in once every node exists. */
interface UnlinkedNode extends MapNode {
  guards: readonly MapNode[];
  readonly children: Child[];
}

type TitleOf = (destination: Destination) => string;

const STYLE_NOTES = {
  sheet: 'sheet',
  fullScreen: 'full screen',
  overlay: 'overlay',
  popover: 'popover',
  alert: 'alert',
  actionSheet: 'action sheet',
} as const;

/** The app as groups of trees: one for each tab, then what belongs to none. */
export function navigationMap(app: App): MapGroup[] {
  const roots = new Set<Destination>(app.tabs.flatMap(({ root }) => root ?? []));
  const nodes = new Map<Destination | Guard, UnlinkedNode>();
  const nodeOf = (item: Destination | Guard): UnlinkedNode => nodes.get(item) as UnlinkedNode;
  for (const destination of app.destinations) {
    nodes.set(destination, destinationNode(destination, roots.has(destination)));
  }
  for (const guard of app.guards) nodes.set(guard, guardNode(guard, nodeOf(guard.otherwise)));

  const titleOf = groupTitles(app);
  const looseRoutes = app.routes.filter((route) => !route.parent && !roots.has(route));
  const continuedRoutes = pathContinuations(looseRoutes, titleOf);
  // With the roots first, the tabs are in their order, and each starts with its root.
  const rootsFirst = new Set([...roots, ...app.destinations]);
  const treeTops: Destination[] = [];
  for (const destination of rootsFirst) {
    const { parent, guards, kind } = destination;
    const node = nodeOf(destination);
    node.guards = guards.filter((guard) => !parent?.guards.includes(guard)).map(nodeOf);
    const continued = continuedRoutes.get(destination);
    if (parent) nodeOf(parent).children.push({ edge: kind === 'sheet' ? 'sheet' : 'parent', node });
    else if (continued) nodeOf(continued).children.push({ edge: 'path', node });
    else treeTops.push(destination);
  }

  const groups: MapGroup[] = [];
  for (const [title, tops] of groupBy(treeTops, titleOf)) {
    groups.push({ title, trees: tops.map(nodeOf) });
  }
  if (app.guards.length > 0) groups.push({ title: 'Guards', trees: app.guards.map(nodeOf) });
  return groups;
}

/** A tree's top box and all that hang from it, level by level. */
export function nodesOf(tree: MapNode): MapNode[] {
  const nodes = [tree];
  // The loop also visits the nodes that it appends.
  for (const { children } of nodes) nodes.push(...children.map(({ node }) => node));
  return nodes;
}

function destinationNode(destination: Destination, isRoot: boolean): UnlinkedNode {
  const { kind, name, paths } = destination;
  return {
    id: `${kind}_${name.id}`,
    kind,
    name: name.written,
    paths: paths.map(({ written }) => written),
    note: isRoot ? 'root' : noteOf(destination),
    traits: traitsOf(destination),
    guards: [],
    otherwise: undefined,
    children: [],
  };
}

function noteOf(destination: Destination): string {
  if (destination.kind === 'sheet') return STYLE_NOTES[destination.style];
  return destination.isDetail ? 'detail' : '';
}

function traitsOf(destination: Destination): string[] {
  if (destination.kind === 'sheet' && destination.alert) {
    return destination.alert.buttons.map(({ name, role }) =>
      role ? `• ${name.written} (${role})` : `• ${name.written}`,
    );
  }
  const traits: string[] = [];
  if (destination.transition) traits.push(`transition: ${destination.transition}`);
  if (destination.kind === 'route' && destination.opensByPush) traits.push('open: push');
  if (!destination.isSaved) traits.push('restore: false');
  return traits;
}

function guardNode({ name }: Guard, otherwise: MapNode): UnlinkedNode {
  return {
    id: `guard_${name.id}`,
    kind: 'guard',
    name: name.written,
    paths: [],
    note: `otherwise ${otherwise.name}`,
    traits: [],
    guards: [],
    otherwise,
    children: [],
  };
}

/** A title also tells groups apart, so tabs go by their names if two have one title. */
function groupTitles({ hasTabBar, tabs }: App): TitleOf {
  const isTitleShared = new Set(tabs.map(({ title }) => title)).size < tabs.length;
  return (destination) => {
    const { tab } = destination;
    if (hasTabBar && tab) return `Tab: ${isTitleShared ? tab.name.written : tab.title}`;
    if (destination.kind === 'sheet') return destination.alert ? 'Alerts' : 'Sheets';
    return hasTabBar ? 'Routes in any tab' : 'Routes';
  };
}

/**
 * For each route, the one of its group whose path it continues, as `/help/faq` does `/help`. Only
 * first paths of one origin count, any param equals any other, and the longest start wins.
 */
function pathContinuations(
  routes: readonly Destination[],
  titleOf: TitleOf,
): Map<Destination, Destination> {
  const segmentsOf = ({ paths }: Destination): readonly Segment[] =>
    paths[0] ? allSegmentsOf(paths[0]) : [];
  const keyOf = (route: Destination, segments: readonly Segment[]): string => {
    const literals = segments.map((segment) => (typeof segment === 'string' ? segment : ''));
    const origin = route.paths[0]?.origin;
    return [titleOf(route), origin && originText(origin), ...literals].join('/');
  };
  const byPath = groupBy(routes, (route) => keyOf(route, segmentsOf(route)));
  const continued = new Map<Destination, Destination>();
  for (const route of routes) {
    const segments = segmentsOf(route);
    for (let length = 1; length < segments.length; length++) {
      const [routeAtStart] = byPath.get(keyOf(route, segments.slice(0, length))) ?? [];
      if (routeAtStart) continued.set(route, routeAtStart);
    }
  }
  return continued;
}
