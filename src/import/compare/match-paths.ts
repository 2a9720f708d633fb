import { asciiLowerCase } from '../../../templates/typescript/links/origin.ts';
import type { Segment } from '../../../templates/typescript/links/spec.ts';
import { groupBy } from '../../diagnostics/group-by.ts';
import {
  type ComparedPath,
  covers,
  type Form,
  hasFixedText,
  isFallback,
  renamedParams,
  segmentShape,
  shapeOf,
} from './forms.ts';
import { membersOf, type Pair } from './pairs.ts';

export interface PathMatches {
  readonly pairs: readonly Pair<Form>[];
  /** The forms that are in no pair. */
  readonly unpaired: Pair<readonly Form[]>;
}

/** Finds the forms that take the same links, however each side groups and spells them. */
export function matchPaths(
  paths: Pair<readonly ComparedPath[]>,
  caseSensitive: boolean,
): PathMatches {
  const fold = caseSensitive ? (text: string): string => text : asciiLowerCase;
  const inRouter = formsOf(paths.router, fold);
  const inManifest = formsOf(paths.manifest, fold);
  const router = withEnumsSpelledOut(inRouter, inManifest, fold);
  const manifest = withEnumsSpelledOut(inManifest, router, fold);

  const byShape = groupBy(manifest, shapeOf);
  const equal = router.flatMap((form) => equalPairs(form, byShape.get(shapeOf(form)) ?? []));
  const pairs = [...equal, ...splitPairs(router, manifest, equal)];
  return { pairs, unpaired: unpairedIn({ router, manifest }, pairs) };
}

type Fold = (text: string) => string;

function formsOf(paths: readonly ComparedPath[], fold: Fold): Form[] {
  const folded = (segment: Segment): Segment => {
    if (typeof segment === 'string') return fold(segment);
    return { ...segment, prefix: fold(segment.prefix ?? ''), suffix: fold(segment.suffix ?? '') };
  };
  return paths.flatMap((path) => path.forms.map((form) => ({ path, segments: form.map(folded) })));
}

/** `/settings/:tab` becomes a form for each value of its enum, if the other side lists those. */
function withEnumsSpelledOut(forms: readonly Form[], others: readonly Form[], fold: Fold): Form[] {
  const otherShapes = new Set(others.map(shapeOf));
  const valuesAt = ({ path, segments }: Form, index: number): string[] => {
    const segment = segments[index];
    if (typeof segment !== 'object' || hasFixedText(segment)) return [];
    return path.params.get(segment.param)?.values?.map(fold) ?? [];
  };
  const fits = (form: Form, other: Form): boolean =>
    other.segments.length === form.segments.length &&
    other.segments.every((segment, index) => {
      const isValue = typeof segment === 'string' && valuesAt(form, index).includes(segment);
      return isValue || segmentShape(segment) === segmentShape(form.segments[index] ?? '');
    });
  const spelledOut = (form: Form): Form[] => {
    if (otherShapes.has(shapeOf(form))) return [form];
    const listed = others.find((other) => fits(form, other));
    const index = form.segments.findIndex(
      (segment, at) => typeof segment !== 'string' && typeof listed?.segments[at] === 'string',
    );
    if (index < 0) return [form];
    return valuesAt(form, index).flatMap((value) =>
      spelledOut({ ...form, segments: form.segments.with(index, value) }),
    );
  };
  return forms.flatMap(spelledOut);
}

function equalPairs(router: Form, ofSameShape: readonly Form[]): Pair<Form>[] {
  const equal = ofSameShape.filter((form) => renamedParams(router, form).length === 0);
  // Forms that differ only in their params' types are told apart by their screens.
  const ofSameOwner = equal.filter(({ path }) => path.owner === router.path.owner);
  return (ofSameOwner.length > 0 ? ofSameOwner : equal).map((manifest) => ({ router, manifest }));
}

/** The pairs in which the manifest tells apart links that are one route to the router. */
function splitPairs(
  router: readonly Form[],
  manifest: readonly Form[],
  equal: readonly Pair<Form>[],
): Pair<Form>[] {
  const unpaired = unpairedIn({ router, manifest }, equal);
  const isUnpaired = new Set(unpaired.router);
  return router.flatMap((wide) => {
    const inside = unpaired.manifest.filter((form) => covers(wide, form));
    const parts = isUnpaired.has(wide)
      ? replacementsOf(wide, inside)
      : inside.filter((form) => isSpecialCase(form, wide));
    return parts.map((form) => ({ router: wide, manifest: form }));
  });
}

/** One narrower form alone is more likely a changed path, unless it only adds text to a param. */
function replacementsOf(wide: Form, inside: readonly Form[]): readonly Form[] {
  if (!wide.path.isRequired || isFallback(wide)) return [];
  if (inside.length > 1) return inside;
  return inside.filter(
    (form) =>
      shapeOf(form) !== shapeOf(wide) &&
      form.segments.length === wide.segments.length &&
      form.segments.every((segment, index) => {
        const other = wide.segments[index] ?? '';
        const addsText = typeof segment !== 'string' && hasFixedText(segment);
        return addsText || segmentShape(segment) === segmentShape(other);
      }),
  );
}

/** `/item/:id` as an int beside `/item/:slug`, or `/users/me` with the view of `/users/:id`. */
function isSpecialCase(form: Form, wide: Form): boolean {
  const hasSameView = form.path.view !== undefined && form.path.view === wide.path.view;
  return hasSameView || shapeOf(form) === shapeOf(wide);
}

function unpairedIn(forms: Pair<readonly Form[]>, pairs: readonly Pair<Form>[]): Pair<Form[]> {
  const paired = membersOf(pairs);
  return {
    router: forms.router.filter((form) => !paired.has(form)),
    manifest: forms.manifest.filter((form) => !paired.has(form)),
  };
}
