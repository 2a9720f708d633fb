import { quote } from '../../diagnostics/diagnostic.ts';
import { startOfFile } from '../../diagnostics/place.ts';
import { isGroup } from '../folders/segments.ts';
import type { Notes } from '../notes.ts';
import { anchorOf, type Layout } from './layout.ts';
import { isLayout, type RouteFile } from './route-files.ts';

/** A screen's file, or a layout with the routes that it shows. */
export interface RouteNode {
  /** As its layout names it: the path from that layout's folder. */
  readonly name: string;
  readonly segments: readonly string[];
  readonly path: string | undefined;
  readonly layout?: Layout | undefined;
  /** The child that a link puts beneath the others. */
  readonly anchor?: RouteNode | undefined;
  /** Absent for a screen. */
  readonly children?: readonly RouteNode[];
}

/** A folder with no layout of its own gives its routes to the nearest layout above it. */
export function routeTree(
  files: readonly RouteFile[],
  layoutOf: (path: string) => Layout,
): RouteNode {
  const navigatorAt = (segments: readonly string[], base: number): RouteNode => {
    const path = layoutIn(files, segments)?.path;
    const layout = path === undefined ? undefined : layoutOf(path);
    const children = routesIn(segments, segments.length);
    const anchor = layout && anchorOf(layout, segments.findLast(isGroup)?.slice(1, -1));
    const name = segments.slice(base).join('/');
    return { name, segments, path, layout, children, anchor: childNamed(anchor, children) };
  };
  const routesIn = (folder: readonly string[], base: number): RouteNode[] => {
    const inside = files.filter(({ segments }) => startsWith(segments.slice(0, -1), folder));
    const screens = inside
      .filter((file) => file.segments.length === folder.length + 1 && !isLayout(file))
      .map(({ path, segments }) => ({ name: segments.slice(base).join('/'), segments, path }));
    const names = new Set(inside.flatMap((it) => it.segments.slice(0, -1)[folder.length] ?? []));
    const deeper = [...names].flatMap((name) => {
      const inner = [...folder, name];
      return layoutIn(files, inner) ? navigatorAt(inner, base) : routesIn(inner, base);
    });
    return [...screens, ...deeper];
  };
  return navigatorAt([], 0);
}

/** `shop.tsx` and `shop/_layout.tsx` are both the screen "shop" of the layout around them. */
export function reportNameClashes({ children = [] }: RouteNode, notes: Notes): void {
  for (const child of children) {
    reportNameClashes(child, notes);
    const hasTwin = children.some((it) => it.children && it.name === child.name);
    if (child.children || !child.path || !hasTwin) continue;
    notes.changed(
      startOfFile(child.path),
      `This file and the folder beside it are both the screen ${quote(child.name)}, and a navigator can have only one. Both are imported, and the layout's options go to the file.`,
      'Move the file into the folder, as its index.',
    );
  }
}

/** A layout may leave out the `/index` of a route's name. */
export function childNamed(
  name: string | undefined,
  children: readonly RouteNode[],
): RouteNode | undefined {
  if (name === undefined) return undefined;
  const named = (wanted: string): RouteNode | undefined =>
    children.find((it) => it.name === wanted);
  return named(name) ?? named(`${name}/index`);
}

function layoutIn(files: readonly RouteFile[], folder: readonly string[]): RouteFile | undefined {
  return files.find(
    (file) =>
      isLayout(file) &&
      file.segments.length === folder.length + 1 &&
      startsWith(file.segments, folder),
  );
}

function startsWith(segments: readonly string[], start: readonly string[]): boolean {
  return start.every((segment, index) => segments[index] === segment);
}
