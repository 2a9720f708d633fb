import { type Diagnostics, quote } from '../diagnostics/diagnostic.ts';
import type { Located, Place } from '../diagnostics/place.ts';
import { Fields, withShorthand } from './fields.ts';
import { warnIfCutAtHash, warnIfPathIsCutAtHash } from './lookalike-text.ts';
import { checkName } from './name.ts';
import { type AlertDeclaration, readAlert } from './read-alert.ts';
import { readView } from './read-by-language.ts';
import { type ParamDeclaration, readParam, readType } from './read-param.ts';
import { type PathDeclaration, readPath } from './read-path.ts';
import { routeOnlyShape, sheetShape } from './schema.ts';
import { checkStyleKeys, isAlertStyle } from './style-keys.ts';
import type { CommonShape, SheetShape, Syntax } from './syntax.ts';
import type { ByLanguage } from './target-syntax.ts';
import type { TypeExpression } from './type-expression.ts';
import type { YamlEntry } from './yaml/node.ts';

export type Transition = 'zoom' | 'fade' | 'slide' | 'none';

export interface Presentation {
  readonly style: 'sheet' | 'fullScreen' | 'overlay' | 'popover' | 'alert' | 'actionSheet';
  readonly detents: readonly ('medium' | 'large' | number)[];
  readonly position: 'bottom' | 'center' | 'top';
  readonly dismissible: boolean;
  readonly hasStack: boolean;
  readonly group: string | undefined;
}

export interface DestinationDeclaration {
  readonly name: Located<string>;
  readonly paths: readonly PathDeclaration[];
  /** True if a path could not be read, which has been reported. */
  readonly lacksPath: boolean;
  readonly params: readonly ParamDeclaration[];
  readonly parent: Located<string> | undefined;
  readonly tab: Located<string> | undefined;
  readonly requires: readonly Located<string>[];
  readonly formerly: readonly Located<string>[];
  readonly view: ByLanguage;
  readonly title: string | undefined;
  readonly transition: Transition | undefined;
  readonly restore: boolean | undefined;
  readonly description: string | undefined;
  readonly keyPlaces: ReadonlyMap<string, Place>;
  /** Only a route has these two. */
  readonly isDetail?: boolean;
  readonly opensByPush?: boolean;
  /** Only a sheet has one. */
  readonly presentation?: Presentation;
  readonly result?: Located<TypeExpression> | undefined;
  readonly alert?: AlertDeclaration | undefined;
}

export function readRoute(
  entry: YamlEntry,
  syntax: Syntax,
  diagnostics: Diagnostics,
): DestinationDeclaration {
  const fields = new Fields(
    withShorthand(entry, 'path'),
    syntax.routeSchema,
    diagnostics,
    (key) => {
      if (!Object.hasOwn(sheetShape, key.value)) return false;
      diagnostics.error({
        code: 'sheet-key-on-route',
        place: key.place,
        message: `Only a sheet takes "${key.value}", and ${quote(entry.key.value)} is a route.`,
        help: 'Remove the key, or move the destination under "sheets".',
      });
      return true;
    },
  );
  return {
    ...readCommonKeys(entry.key, fields, syntax, diagnostics),
    isDetail: fields.one('detail')?.value ?? false,
    opensByPush: fields.one('open')?.value === 'push',
  };
}

export function readSheet(
  entry: YamlEntry,
  syntax: Syntax,
  diagnostics: Diagnostics,
): DestinationDeclaration {
  const fields = new Fields(
    withShorthand(entry, 'path'),
    syntax.sheetSchema,
    diagnostics,
    (key) => {
      if (!Object.hasOwn(routeOnlyShape, key.value)) return false;
      diagnostics.error({
        code: 'route-key-on-sheet',
        place: key.place,
        message: `Only a route takes "${key.value}", and ${quote(entry.key.value)} is a sheet.`,
        help: 'Remove the key, or move the destination under "routes".',
      });
      return true;
    },
  );
  const result = fields.entry('result');
  const presentation = readPresentation(fields);
  // A style that cannot be read has been reported, and no key is held against it.
  const isStyleKnown = !fields.entry('style') || fields.one('style') !== undefined;
  if (isStyleKnown) checkStyleKeys(presentation.style, fields.keyPlaces, diagnostics);
  return {
    ...readCommonKeys(entry.key, fields, syntax, diagnostics),
    presentation,
    result: result && readType(result.value, diagnostics),
    alert: isAlertStyle(presentation.style) ? readAlert(entry.key, fields, diagnostics) : undefined,
  };
}

function readCommonKeys(
  name: Located<string>,
  fields: Fields<CommonShape>,
  syntax: Syntax,
  diagnostics: Diagnostics,
): DestinationDeclaration {
  const written = fields.many('path');
  if (fields.keyPlaces.size === 0) warnIfPathIsCutAtHash(name.place, diagnostics);
  const paths = written.flatMap(
    (path, index) => readPath(path, index === 0 ? 'first' : 'further', diagnostics) ?? [],
  );
  const title = fields.one('title');
  if (title) warnIfCutAtHash(title, diagnostics);
  const formerly = fields.many('formerly');
  for (const former of formerly) checkName(former, 'a destination', diagnostics);
  return {
    name,
    paths,
    lacksPath: paths.length < written.length,
    params: fields.named('params', 'a param').map((param) => readParam(param, diagnostics)),
    parent: fields.one('parent'),
    tab: fields.one('tab'),
    requires: fields.many('requires'),
    formerly,
    view: readView(fields.entry('view'), syntax, diagnostics),
    title: title?.value,
    transition: fields.one('transition')?.value,
    restore: fields.one('restore')?.value,
    description: fields.one('description')?.value,
    keyPlaces: fields.keyPlaces,
  };
}

function readPresentation(fields: Fields<SheetShape>): Presentation {
  const detents = fields
    .many('detents')
    .map(({ value }) => (value === 'medium' || value === 'large' ? value : Number(value)));
  return {
    style: fields.one('style')?.value ?? 'sheet',
    detents: [...new Set(detents)],
    position: fields.one('position')?.value ?? 'bottom',
    dismissible: fields.one('dismissible')?.value ?? true,
    hasStack: fields.one('stack')?.value ?? false,
    group: fields.one('group')?.value,
  };
}
