import { patternsOf } from '../../../templates/typescript/links/pattern.ts';
import { isCatchAll } from '../../../templates/typescript/links/segments.ts';
import type { Segment } from '../../../templates/typescript/links/spec.ts';
import { Matcher } from '../../analysis/matcher.ts';
import { identifierOf } from '../../manifest/name.ts';
import type { App, Destination, Param, Path } from '../../model/app.ts';
import { samplePathOf } from '../../model/sample-path.ts';
import type { Reader } from '../reader.ts';
import type { ComparedPath, Form, PathParam } from './forms.ts';
import { viewOfDestination } from './views.ts';

export function pathsOfDestination(
  destination: Destination,
  app: App,
  reader: Reader,
): ComparedPath[] {
  const params = new Map(destination.params.map((param) => [param.name.id, pathParam(param)]));
  return destination.paths.map((path) => ({
    text: path.written,
    place: path.place,
    owner: destination.name.id,
    view: viewOfDestination(destination, app),
    isRequired: isForRouter(path, destination, reader),
    forms: patternsOf(undefined, { segments: path.segments }).map((it) => it.path.segments),
    params,
  }));
}

/** A path with an origin may be another site's, and on the web `SheetHost` opens the sheets. */
export function isForRouter(path: Path, { kind }: Destination, { showsSheets }: Reader): boolean {
  return !path.origin && (kind === 'route' || showsSheets === true);
}

/** Tells whether `links.exclude` takes the links of one of the router's forms. */
export function exclusionTest(app: App): (form: Form) => boolean {
  if (app.links.exclusions.length === 0) return () => false;
  const matcher = new Matcher(app);
  const isExcluded = (segments: readonly Segment[]): boolean =>
    patternsOf(undefined, { segments }).every((pattern) => {
      const winner = matcher.winner(samplePathOf(pattern));
      return winner !== undefined && winner.destination === undefined;
    });
  return ({ segments }) => {
    const longer = segments.flatMap((segment) =>
      isCatchAll(segment) ? [segment, segment] : segment,
    );
    return isExcluded(segments) && isExcluded(longer);
  };
}

function pathParam({ name, urlKey, type }: Param): PathParam {
  return {
    names: [name.id, identifierOf(urlKey)],
    values: type.kind === 'enum' ? type.values.map(({ text }) => text) : undefined,
    takesAnyText: type.kind === 'string',
  };
}
