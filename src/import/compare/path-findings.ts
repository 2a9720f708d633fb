import leven from 'leven';
import { type Finding, listOf, quote } from '../../diagnostics/diagnostic.ts';
import { groupBy } from '../../diagnostics/group-by.ts';
import { narrow } from '../../diagnostics/place.ts';
import {
  type ComparedPath,
  type Form,
  formText,
  renamedParams,
  segmentShape,
  shapeOf,
} from './forms.ts';
import type { PathMatches } from './match-paths.ts';
import { nearMisses, type Pair, spellingDistance } from './pairs.ts';

/** The forms of one path that the other side lacks. */
type Surplus = readonly [Form, ...Form[]];

type Side = keyof Pair<unknown>;

const OTHER: Pair<Side> = { router: 'manifest', manifest: 'router' };

/** One finding for each path that the other side lacks, or has in another way. */
export function pathFindings(
  { pairs, unpaired }: PathMatches,
  isExcluded: (form: Form) => boolean,
): Finding[] {
  const router = surplusOf(unpaired.router.filter((form) => !isExcluded(form)));
  const { near, alone } = nearMisses(
    { router, manifest: surplusOf(unpaired.manifest) },
    distanceOf,
  );
  const lacking = (side: Side): Finding[] =>
    alone[side].map((surplus) => {
      const partner = pairs.find((pair) => pair[side].path === surplus[0].path)?.[OTHER[side]];
      return partner ? lacksForms(side, surplus, partner.path) : lacksPath(side, surplus[0].path);
    });
  return [...near.map(changed), ...lacking('router'), ...lacking('manifest')];
}

function surplusOf(forms: readonly Form[]): Surplus[] {
  const required = forms.filter(({ path }) => path.isRequired);
  return [...groupBy(required, ({ path }) => path).values()];
}

/** Two paths are one that changed if they open one screen, or if they differ in little. */
function distanceOf(router: Surplus, manifest: Surplus): number {
  const [a, b] = [router[0].path, manifest[0].path];
  const hasSameScreen = a.owner === b.owner || (a.view !== undefined && a.view === b.view);
  const isAlike = router.some((form) => manifest.some((other) => differInLittle(form, other)));
  if (!hasSameScreen && !isAlike) return Number.POSITIVE_INFINITY;
  // Less than 1, so that the spelling only decides between pairs with the same signs.
  const spelling = leven(a.text, b.text) / (a.text.length + b.text.length + 1);
  return (hasSameScreen ? 0 : 2) + (isAlike ? 0 : 1) + spelling;
}

/** Whether at most one segment is added, removed or replaced, and something else stays. */
function differInLittle(a: Form, b: Form): boolean {
  const [left, right] = [a.segments.map(segmentShape), b.segments.map(segmentShape)];
  const length = Math.max(left.length, right.length);
  let shared = 0;
  while (left.length > 0 && left[0] === right[0]) {
    left.shift();
    right.shift();
    shared++;
  }
  while (left.length > 0 && left.at(-1) === right.at(-1)) {
    left.pop();
    right.pop();
    shared++;
  }
  if (length - shared > 1) return false;
  const isRespelt = Number.isFinite(spellingDistance(left[0] ?? '', right[0] ?? ''));
  return shared > 0 || isRespelt;
}

function changed({ router, manifest }: Pair<Surplus>): Finding {
  const [ours, theirs] = [router[0].path, manifest[0].path];
  const [renamed] = router.flatMap((form) =>
    manifest.flatMap((other) =>
      shapeOf(form) === shapeOf(other) ? renamedParams(form, other) : [],
    ),
  );
  if (renamed && router.length === manifest.length) {
    const [name, otherName] = renamed;
    return {
      code: 'param-mismatch',
      place: narrow(ours.place, `:${name}`),
      message: `The router calls this param of ${quote(ours.text)} ${quote(name)}, and the manifest calls it ${quote(otherName)}.`,
      help: 'Use one name in both.',
      related: {
        place: narrow(theirs.place, `:${otherName}`),
        message: "The manifest's path is here.",
      },
    };
  }
  return {
    code: 'path-mismatch',
    place: ours.place,
    message: `The router has the path ${quote(ours.text)}, and the manifest has ${quote(theirs.text)}.`,
    help: 'Use one path in both. To keep old links working, list the old path in both too.',
    related: { place: theirs.place, message: "The manifest's path is here." },
  };
}

function lacksForms(side: Side, surplus: Surplus, partner: ComparedPath): Finding {
  const { text, place } = surplus[0].path;
  const other = OTHER[side];
  return {
    code: 'path-mismatch',
    place,
    message: `The ${side}'s path ${quote(text)} also takes ${listOf(surplus.map(formText), 'and')}, which the ${other} lacks.`,
    help: `Add that to the ${other}, or make this path take no more than ${quote(partner.text)}.`,
    related: { place: partner.place, message: `The ${other}'s path is here.` },
  };
}

function lacksPath(side: Side, { text, place }: ComparedPath): Finding {
  return {
    code: 'path-mismatch',
    place,
    message: `The ${side} has the path ${quote(text)}, and the ${OTHER[side]} does not.`,
    help:
      side === 'router'
        ? 'Add it to the manifest. If no link should open it in the app, list it under "links.exclude".'
        : 'Add it to the router, or remove it from the manifest.',
  };
}
