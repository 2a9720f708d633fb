import { type Part, shared, typeImports } from '../files.ts';
import type { Context } from '../settings.ts';
import { block, spaced } from '../syntax.ts';
import { buttonEnum } from './alerts.ts';
import { behaviour } from './behaviour.ts';
import { conformances } from './equality.ts';
import { hierarchy } from './hierarchy.ts';
import { links } from './links.ts';
import { names } from './names.ts';
import { ownTypeChecks } from './own-types.ts';
import { params } from './params.ts';
import { presentation } from './presentation.ts';

/**
 * All that templates/swift asks of the manifest. It is kept in a type of its own, since a member of
 * `Route` could clash with one that the app has added.
 */
export function tablePart(context: Context): Part {
  const table = `${context.target.typePrefix}NavgenTable`;
  const section = (title: string, members: string[][]): string[] => {
    const lines = spaced(members);
    return lines.length > 0 ? [`// MARK: ${title}`, '', ...block(`extension ${table}`, lines)] : [];
  };
  const lines = spaced([
    [
      '/// What the manifest says, for the code that is the same in every app.',
      `${shared(context)}enum ${table} {}`,
    ],
    section('Links', links(context)),
    section('Params', params(context)),
    section('Names', names(context)),
    section('Hierarchy', hierarchy(context)),
    section('Behaviour', behaviour(context)),
    section('Presentation', presentation(context)),
    buttonEnum(context),
    section('Own types', ownTypeChecks(context)),
    ['// MARK: Equality'],
    ...conformances(context),
  ]);
  return { imports: typeImports(context), body: lines.join('\n') };
}
