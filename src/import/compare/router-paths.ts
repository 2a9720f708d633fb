import type { Segment } from '../../../templates/typescript/links/spec.ts';
import { groupBy } from '../../diagnostics/group-by.ts';
import type { Place } from '../../diagnostics/place.ts';
import { identifierOf } from '../../manifest/name.ts';
import type { DraftParam, DraftPath, Part, Screen } from '../draft.ts';
import { combinationsOf, pathText, variantsOf } from '../paths.ts';
import { type ComparedPath, isFallback, type PathParam } from './forms.ts';
import { viewOfScreen } from './views.ts';

// Each optional segment doubles the forms of a path.
const MAX_OPTIONALS = 10;

/** The import lists the forms of one pattern as several paths. Here they are one again. */
export function pathsOfScreen(screen: Screen): ComparedPath[] {
  const byPlace = groupBy(screen.paths, ({ place }) => place);
  return [...byPlace.values()].map((paths) => ({
    text: pathText(paths[0].writtenParts ?? paths[0].parts),
    place: paths[0].place,
    owner: identifierOf(screen.name),
    view: viewOfScreen(screen),
    isRequired: true,
    forms: paths.flatMap(({ parts }) => variantsOf(parts)).map((parts) => parts.map(segmentOf)),
    params: paramsIn(paths, screen.params),
  }));
}

/** A path that the import leaves to the team, such as that of a redirect. */
export function leftOutPath({ parts, place }: DraftPath): ComparedPath {
  const optionalCount = parts.filter(({ optional }) => optional).length;
  // A fallback also takes "/", and must not stand in for a home page that is gone.
  const isWhole = isFallback({ segments: parts.map(segmentOf) }) || optionalCount > MAX_OPTIONALS;
  return {
    text: pathText(parts),
    place,
    owner: '',
    view: undefined,
    isRequired: false,
    forms: (isWhole ? [parts] : combinationsOf(parts)).map((form) => form.map(segmentOf)),
    params: new Map(),
  };
}

function segmentOf({ kind, text, prefix = '', suffix = '' }: Part): Segment {
  if (kind === 'literal') return text;
  const param = identifierOf(text);
  if (kind === 'rest') return { param, rest: true };
  return { param, prefix, suffix };
}

function paramsIn(paths: readonly DraftPath[], params: Screen['params']): Map<string, PathParam> {
  const held = paths.flatMap(({ parts, place }) =>
    parts
      .filter(({ kind }) => kind !== 'literal')
      .map(
        (part) => [identifierOf(part.text), pathParam(part, params.get(part.text), place)] as const,
      ),
  );
  return new Map(held);
}

function pathParam(part: Part, param: DraftParam | undefined, place: Place): PathParam {
  const type = param?.type ?? 'string';
  // The import makes up the name of a bare `*`, and of a param that a manifest cannot name.
  const isMadeUp = isBareCatchAll(part, place) || param?.urlKey !== undefined;
  return {
    names: isMadeUp ? undefined : [identifierOf(part.text)],
    values: typeof type === 'object' && 'values' in type ? type.values : undefined,
    takesAnyText: type === 'string',
  };
}

function isBareCatchAll({ kind, text }: Part, { source, start, end }: Place): boolean {
  const isNamed = source.path.includes('...rest]') || /:rest\b/.test(source.text.slice(start, end));
  return kind === 'rest' && text === 'rest' && !isNamed;
}
