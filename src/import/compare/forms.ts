import { isCatchAll, paramNamesIn } from '../../../templates/typescript/links/segments.ts';
import type { ParamSegment, Segment } from '../../../templates/typescript/links/spec.ts';
import type { Place } from '../../diagnostics/place.ts';

/** A path of the router or of the manifest, in terms that both share. */
export interface ComparedPath {
  readonly text: string;
  readonly place: Place;
  /** The identifier of its screen or destination. */
  readonly owner: string;
  /** Equal for two paths that show one component. */
  readonly view: string | undefined;
  /** False if the other side may have it, and need not. */
  readonly isRequired: boolean;
  /** With each optional segment taken or left. */
  readonly forms: readonly (readonly Segment[])[];
  readonly params: ReadonlyMap<string, PathParam>;
}

export interface PathParam {
  /** Its name, and its key in links. Undefined if any name will do. */
  readonly names: readonly string[] | undefined;
  /** The values of an enum. */
  readonly values: readonly string[] | undefined;
  readonly takesAnyText: boolean;
}

export interface Form {
  readonly path: ComparedPath;
  readonly segments: readonly Segment[];
}

export function formText({ segments }: Pick<Form, 'segments'>): string {
  return `/${segments.map((segment) => segmentText(segment, (name) => name)).join('/')}`;
}

/** Two forms that differ only in the names of their params have one shape. */
export function shapeOf({ segments }: Form): string {
  return JSON.stringify(segments.map(segmentShape));
}

export function segmentShape(segment: Segment): string {
  return typeof segment === 'string' ? `/${segment}` : segmentText(segment, () => '');
}

/** For two forms of one shape: each param of the first whose name is another in the second. */
export function renamedParams(a: Form, b: Form): [string, string][] {
  const others = b.segments.flatMap(paramNamesIn);
  return a.segments.flatMap(paramNamesIn).flatMap((name, index): [string, string][] => {
    const other = others[index] ?? '';
    const names = a.path.params.get(name)?.names;
    const otherNames = b.path.params.get(other)?.names;
    const agrees = !names || !otherNames || names.some((it) => otherNames.includes(it));
    return agrees ? [] : [[name, other]];
  });
}

/** Whether `wide` takes every link that `narrow` takes. */
export function covers(wide: Form, narrow: Form): boolean {
  const last = wide.segments.at(-1);
  const isOpenEnded = last !== undefined && isCatchAll(last);
  const surplus = narrow.segments.length - wide.segments.length;
  if (surplus < 0 || (surplus > 0 && !isOpenEnded)) return false;
  return wide.segments.every((segment, index) => {
    const other = narrow.segments[index] ?? '';
    if (typeof segment === 'string') return segment === other;
    if (isCatchAll(segment)) return true;
    const takesAnyText = wide.path.params.get(segment.param)?.takesAnyText ?? true;
    if (!takesAnyText || isCatchAll(other)) return false;
    return !hasFixedText(segment) || segmentShape(segment) === segmentShape(other);
  });
}

/** Whether the form takes every link that no other takes. */
export function isFallback({ segments }: Pick<Form, 'segments'>): boolean {
  return segments.length === 1 && segments.every(isCatchAll);
}

export function hasFixedText({ prefix, second, suffix }: ParamSegment): boolean {
  return Boolean(prefix || second || suffix);
}

function segmentText(segment: Segment, nameOf: (name: string) => string): string {
  if (typeof segment === 'string') return segment;
  const { prefix = '', param, second, suffix = '' } = segment;
  if (isCatchAll(segment)) return `*${nameOf(param)}`;
  if (!hasFixedText(segment)) return `:${nameOf(param)}`;
  const secondText = second ? `${second.after}{${nameOf(second.param)}}` : '';
  return `${prefix}{${nameOf(param)}}${secondText}${suffix}`;
}
