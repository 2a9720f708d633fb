import type { Pattern } from '../../../templates/typescript/links/pattern.ts';
import { groupBy } from '../../diagnostics/group-by.ts';
import type { Destination, Segment } from '../../model/app.ts';
import type { DestinationPattern, Matcher } from '../matcher.ts';
import type { Probes } from './probes.ts';

/** A destination that has another name now, and no `formerly` that says so. */
export interface Rename {
  readonly from: Destination;
  readonly to: Destination;
  /** A link that opened it, if there is one. */
  readonly link: string | undefined;
}

/** What has become of each destination of the earlier manifest. */
export class Successors {
  /** By the earlier destination. */
  readonly renames = new Map<Destination, Rename>();
  /** The later destinations, by their names and by their former names. */
  readonly #byName = new Map<string, Destination>();
  readonly #inferred = new Map<Destination, Destination[]>();
  /** The later destinations whose names the earlier manifest did not have. */
  readonly #newlyNamed: ReadonlySet<Destination>;
  readonly #allSuccessors: ReadonlySet<Destination>;

  constructor(before: Matcher, after: Matcher, probes: Probes) {
    const earlier = before.app.destinations;
    const later = after.app.destinations;
    for (const destination of later) {
      for (const { id } of [destination.name, ...destination.formerly]) {
        this.#byName.set(id, destination);
      }
    }
    const earlierNames = new Set(earlier.map(({ name }) => name.id));
    this.#newlyNamed = new Set(later.filter(({ name }) => !earlierNames.has(name.id)));
    this.#inferRenamesByPath(before, after, probes);
    this.#inferRenamesByParams(earlier);
    this.#allSuccessors = new Set(earlier.flatMap((destination) => this.of(destination)));
  }

  /** None if it was removed, and several if its paths went to several new destinations. */
  of(destination: Destination): readonly Destination[] {
    const stated = this.#byName.get(destination.name.id);
    return stated ? [stated] : (this.#inferred.get(destination) ?? []);
  }

  /** Whether the earlier manifest had no destination that became this one. */
  isNew(destination: Destination): boolean {
    return !this.#allSuccessors.has(destination);
  }

  #isNameGone({ name }: Destination): boolean {
    return !this.#byName.has(name.id);
  }

  /** A name has gone, and a new name has a path of the same shape. */
  #inferRenamesByPath(before: Matcher, after: Matcher, probes: Probes): void {
    const newPatterns = after.patterns.filter((it) => this.#newlyNamed.has(it.destination));
    const newPatternsByShape = groupBy(newPatterns, shapeOf);
    for (const pattern of before.patterns) {
      if (!this.#isNameGone(pattern.destination)) continue;
      const candidates = newPatternsByShape.get(shapeOf(pattern));
      if (!candidates) continue;
      // Patterns of one shape can differ in their types, so a link tells which one it became.
      const links = probes.minimal(pattern);
      const readings = links.map((link) => ({ link, reader: after.match(link)?.pattern }));
      const proof = readings.find(({ reader }) => reader && candidates.includes(reader));
      const { destination: to } = proof?.reader ?? (candidates.at(-1) as DestinationPattern);
      this.#addRename({ from: pattern.destination, to, link: proof?.link ?? links[0] });
    }
  }

  /** Each destination is reported once, by the first of its renames that has a link to show. */
  #addRename(rename: Rename): void {
    const { from, to } = rename;
    if (this.renames.get(from)?.link === undefined) this.renames.set(from, rename);
    const known = this.of(from);
    if (!known.includes(to)) this.#inferred.set(from, [...known, to]);
  }

  /** Without a path, the only sign is that one name went and one came with the same params. */
  #inferRenamesByParams(earlier: readonly Destination[]): void {
    const gone = earlier.filter((destination) => this.#isNameGone(destination));
    const added = [...this.#newlyNamed].filter(({ formerly }) => formerly.length === 0);
    const addedByParams = pathlessByParams(added);
    for (const [params, [from, ...othersGone]] of pathlessByParams(gone)) {
      const [to, ...othersAdded] = addedByParams.get(params) ?? [];
      const isAmbiguous = othersGone.length > 0 || othersAdded.length > 0;
      if (from && to && !isAmbiguous) this.renames.set(from, { from, to, link: undefined });
    }
  }
}

/** A pattern without the names and types of its params, and without regard to case. */
export function shapeOf({ origin, path }: Pattern): string {
  const shapesOf = (segments: readonly Segment[] = []): unknown[] =>
    segments.map((it) =>
      typeof it === 'string' ? it : [it.prefix, it.second?.after, it.suffix, it.rest],
    );
  const { segments, query, fragment } = path;
  const host = origin && [origin.scheme, origin.kind, origin.fixedHost];
  const shape = [host, shapesOf(segments), query, shapesOf(fragment?.segments), fragment?.query];
  return JSON.stringify(shape).toLowerCase();
}

function pathlessByParams(destinations: readonly Destination[]): Map<string, Destination[]> {
  return groupBy(
    destinations.filter(({ paths, isSaved }) => paths.length === 0 && isSaved),
    ({ kind, params }) => [kind, ...params.map(({ name }) => name.id)].join(),
  );
}
