import type { Diagnostics } from '../diagnostics/diagnostic.ts';
import type { Located } from '../diagnostics/place.ts';
import type { DestinationDeclaration } from '../manifest/read-destination.ts';
import type { Destination, Name, Sheet } from './app.ts';
import { nameOf, upperFirst, wordsOf } from './names.ts';
import { resolveAlert } from './resolve-alert.ts';
import { resolveParams } from './resolve-params.ts';
import { lookUpType, type TypeScope } from './resolve-types.ts';

/** The fields that point at other declarations are filled in once all of those exist. */
export type Unfinished<Item> = { -readonly [Key in keyof Item]: Item[Key] };

export function resolveDestination(
  declaration: DestinationDeclaration,
  types: TypeScope,
  diagnostics: Diagnostics,
): Unfinished<Destination> {
  const { presentation, paths, title, transition, description, keyPlaces } = declaration;
  const name = nameOf(declaration.name);
  const common = {
    name,
    ...resolveParams(declaration, types, diagnostics),
    paths,
    parent: undefined,
    tab: undefined,
    guards: [],
    formerly: declaration.formerly.map(nameOf),
    view: declaration.view,
    defaultView: defaultViewOf(name),
    title,
    label: title ?? wordsOf(name.written),
    transition,
    isSaved: !declaration.alert && declaration.restore !== false,
    description,
    keyPlaces,
  };
  if (!presentation) {
    const { isDetail = false, opensByPush = false } = declaration;
    return { kind: 'route', ...common, isDetail, opensByPush };
  }
  const alert = resolveAlert(declaration, common.params, diagnostics);
  const result = alert
    ? { type: alert.buttonType, isList: false }
    : resolveResult(declaration, types, diagnostics);
  return { kind: 'sheet', ...common, ...presentation, result, alert };
}

function defaultViewOf({ id, place }: Name): Located<string> {
  // A bad name has been reported. Making an identifier of it spares a second report.
  return { value: `${upperFirst(id).replace(/\W|^\d/g, '_')}View`, place };
}

function resolveResult(
  { result }: DestinationDeclaration,
  types: TypeScope,
  diagnostics: Diagnostics,
): Sheet['result'] {
  if (!result) return undefined;
  if (result.value.default !== undefined) {
    diagnostics.error({
      code: 'bad-default',
      place: result.place,
      message: 'A result has no default.',
      help: 'Remove it. A sheet that closes without a result gives undefined, or nil.',
    });
  }
  const type = lookUpType(result, types, diagnostics);
  return type && { type, isList: result.value.isList };
}
