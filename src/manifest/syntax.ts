import * as z from 'zod/mini';
import {
  destinationShape,
  enumSchema,
  fileShape,
  ownTypeShape,
  routeOnlyShape,
  settingsShape,
  sheetShape,
} from './schema.ts';
import { byName, described, type MapSchema, map } from './schema-parts.ts';
import type { LanguageSyntax, TargetSyntax } from './target-syntax.ts';

/** Keys that have readers of their own, so that the type of their value does not matter. */
type ReadApart<Key extends string> = Readonly<Record<Key, z.ZodMiniType>>;

export type CommonShape = typeof destinationShape & ReadApart<'view'>;
export type RouteShape = CommonShape & typeof routeOnlyShape;
export type SheetShape = CommonShape & typeof sheetShape;
export type IncludedFileShape = typeof fileShape & ReadApart<'types' | 'routes' | 'sheets'>;
export type MainFileShape = IncludedFileShape & typeof settingsShape & ReadApart<'targets'>;
export type ByLanguageShape = Readonly<Record<string, z.ZodMiniString<string>>>;
export type OwnTypeShape = ByLanguageShape & typeof ownTypeShape;

/** The manifest's format for one list of targets: the schemas that have a key for each. */
export interface Syntax {
  readonly targets: readonly TargetSyntax[];
  /** By the name of their target. */
  readonly languages: ReadonlyMap<string, LanguageSyntax>;
  readonly targetsSchema: MapSchema;
  readonly viewSchema: MapSchema<ByLanguageShape>;
  readonly ownTypeSchema: MapSchema<OwnTypeShape>;
  readonly routeSchema: MapSchema<RouteShape>;
  readonly sheetSchema: MapSchema<SheetShape>;
  readonly includedFileSchema: MapSchema<IncludedFileShape>;
  readonly mainFileSchema: MapSchema<MainFileShape>;
}

export function syntaxFor(targets: readonly TargetSyntax[]): Syntax {
  const languages = new Map<string, LanguageSyntax>();
  for (const { name, language } of targets) {
    if (language) languages.set(name, language);
  }
  const byLanguage = (key: 'viewSchema' | 'ownTypeSchema'): ByLanguageShape =>
    Object.fromEntries([...languages].map(([name, language]) => [name, language[key]]));

  const targetsSchema = map(
    'What to generate, and where.',
    Object.fromEntries(targets.map(({ name, schema }) => [name, schema])),
  );
  const viewSchema = map('The view in each language.', byLanguage('viewSchema'));
  const ownTypeSchema = map(
    "One of the app's own types. Only one with a codec travels in a link.",
    {
      ...byLanguage('ownTypeSchema'),
      ...ownTypeShape,
    } as OwnTypeShape,
  );
  const commonShape: CommonShape = {
    ...destinationShape,
    view: described('The view. Default `<Name>View`.', z.union([z.string(), viewSchema])),
  };
  const routeSchema = map('A screen that is pushed on a stack.', {
    ...commonShape,
    ...routeOnlyShape,
  });
  const sheetSchema = map('A screen that is presented over the stack.', {
    ...commonShape,
    ...sheetShape,
  });
  const includedFileShape: IncludedFileShape = {
    ...fileShape,
    types: byName(
      "A list is an enum. A map names one of the app's own types.",
      z.union([enumSchema, ownTypeSchema]),
    ),
    routes: byName(
      'Screens that are pushed on a stack. A value may be empty, or just a path.',
      z.union([z.null(), destinationShape.path, routeSchema]),
    ),
    sheets: byName(
      'Screens that are presented over the stack. A value may be empty, or just a path.',
      z.union([z.null(), destinationShape.path, sheetSchema]),
    ),
  };
  return {
    targets,
    languages,
    targetsSchema,
    viewSchema,
    ownTypeSchema,
    routeSchema,
    sheetSchema,
    includedFileSchema: map('A file that a manifest includes.', includedFileShape),
    mainFileSchema: map(
      "An app's routes, sheets and links.",
      { ...includedFileShape, targets: targetsSchema, ...settingsShape },
      ['targets'],
    ),
  };
}
