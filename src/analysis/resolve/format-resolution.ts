import { describeDestination } from '../describe.ts';
import type { Hit, Resolution } from './resolve-link.ts';

const MAX_SHOWN_LINK_LENGTH = 200;
const ELLIPSIS = '...';
const LABEL_WIDTH = 9;
const PUSH_NOTE = 'as above at launch, and later pushed on the active stack';

/** A row with no values is not shown. */
type Row = readonly [label: string, values: readonly string[]];

/** All that is known of one link, as lines. */
export function formatInFull(resolution: Resolution): string[] {
  if (resolution.destination) {
    const { kind, name } = resolution.destination;
    return [`Opens the ${kind} ${name}.`, ...rowsOf(resolution).flatMap(rowLines)];
  }
  const { reason, nearest } = resolution;
  if (nearest.length === 0) return [`Opens nothing. ${reason}`];
  return [
    `Opens nothing. ${reason} The nearest:`,
    ...nearest.flatMap(({ name, path, reason }) => [`  ${path} (${name})`, `    ${reason}`]),
  ];
}

/** One line of a list. Its first word is there to be filtered on. */
export function formatInBrief(resolution: Resolution): string {
  const link = shortened(resolution.link);
  if (resolution.destination) {
    return `ok    ${link}  ${describeDestination(resolution.destination)}`;
  }
  const [nearest] = resolution.nearest;
  const why = nearest ? `Near ${nearest.path}, but ${nearest.reason}.` : resolution.reason;
  return `miss  ${link}  ${why}`;
}

function shortened(link: string): string {
  if (link.length <= MAX_SHOWN_LINK_LENGTH) return link;
  return link.slice(0, MAX_SHOWN_LINK_LENGTH - ELLIPSIS.length) + ELLIPSIS;
}

function rowsOf(hit: Hit): Row[] {
  const { destination, path, tab, stack, open, guards, ignored, unchecked = [] } = hit;
  const params = Object.entries(destination.params);
  return [
    ['path', [path]],
    ['params', params.map(([name, value]) => `${name}: ${JSON.stringify(value)}`)],
    ['tab', [tab ?? '(the current one)']],
    ['stack', [stack?.map(describeDestination).join(' > ') ?? '(as it is)']],
    ['open', open ? [PUSH_NOTE] : []],
    ['guards', guards.map(({ name, otherwise }) => `${name}, otherwise ${otherwise}`)],
    ['ignored', ignored.map(({ key, reason }) => `${key}: ${reason}`)],
    [
      'codec',
      unchecked.map((name) => `${name}: taken as text, since only the app can run its codec`),
    ],
  ];
}

function rowLines([label, values]: Row): string[] {
  return values.map((value, index) => {
    const heading = index === 0 ? label : '';
    return `  ${heading.padEnd(LABEL_WIDTH)}${value}`;
  });
}
