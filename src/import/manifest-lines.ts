import type { Place } from '../diagnostics/place.ts';
import type { TypeScriptProject } from '../targets/typescript/detect.ts';
import type { Draft, DraftParam, Screen } from './draft.ts';
import { holdsParam, pathText } from './paths.ts';
import { reference, TypeTable } from './type-table.ts';
import { yaml } from './yaml-value.ts';

interface Line {
  readonly text: string;
  /** Absent on a line that the manifest cannot do without. */
  readonly origin?: Origin;
}

/** The code that a line came from. */
interface Origin {
  readonly place: Place;
  /** How a message names the line's fact, such as "This path". */
  readonly subject: string;
  /** Takes the fact out of the draft, if the validator refuses it. */
  readonly drop: () => void;
}

const SCHEMA_COMMENT = '# yaml-language-server: $schema=./node_modules/navgen/dist/schema.json';

/** The manifest, with one fact on each line, so that a fault's line says which fact it is. */
export function manifestLines(
  draft: Draft,
  target: TypeScriptProject['keys'],
  folder: string,
): Line[] {
  const types = new TypeTable(folder);
  const linesOf = (screen: Screen): Line[] => screenLines(screen, draft, types, folder);
  // These fill the table of types, so they come before its section.
  const routes = draft.screens.filter(({ sheet }) => !sheet).flatMap(linesOf);
  const sheets = draft.screens.filter(({ sheet }) => sheet).flatMap(linesOf);
  const sections = [
    [{ text: SCHEMA_COMMENT }, { text: 'version: 1' }],
    section('links', linkLines(draft)),
    section('targets', section('typescript', targetLines(target))),
    section(
      'types',
      types.lines.map((text) => ({ text })),
    ),
    section('tabs', tabLines(draft)),
    rootLines(draft),
    section('routes', routes),
    section('sheets', sheets),
  ];
  return sections.filter((it) => it.length > 0).flatMap((lines) => [...lines, { text: '' }]);
}

function targetLines({ output, views, ui, importExtension }: TypeScriptProject['keys']): Line[] {
  const keys = ui === 'none' ? { output, ui, router: false } : { output, views, ui };
  return Object.entries({ ...keys, ...(importExtension !== 'none' && { importExtension }) }).map(
    ([key, value]) => ({ text: `${key}: ${yaml(value)}` }),
  );
}

function linkLines(draft: Draft): Line[] {
  const prefixes = draft.prefixes.map((prefix) =>
    droppable(`- ${yaml(prefix.value)}`, prefix.place, 'This prefix', () => {
      draft.prefixes = draft.prefixes.filter((it) => it !== prefix);
    }),
  );
  const caseLines = draft.caseSensitive ? [] : [{ text: 'caseSensitive: false' }];
  const slashLines = draft.trailingSlash ? [{ text: 'trailingSlash: true' }] : [];
  return [...section('prefixes', prefixes), ...caseLines, ...slashLines];
}

function tabLines(draft: Draft): Line[] {
  return draft.tabs.map((tab) => {
    const value = yaml({ root: tab.root.name, title: tab.title });
    return droppable(`${yaml(tab.name)}: ${value}`, tab.place, 'This tab', () => {
      draft.tabs = draft.tabs.filter((it) => it !== tab);
    });
  });
}

function rootLines(draft: Draft): Line[] {
  const { root, tabs } = draft;
  if (!root || tabs.length > 0) return [];
  const drop = (): void => {
    draft.root = undefined;
  };
  return [droppable(`root: ${yaml(root.name)}`, root.place, 'Its place as the first screen', drop)];
}

/** In the shortest form that holds it: `home:`, `home: /`, or a map. */
function screenLines(screen: Screen, draft: Draft, types: TypeTable, folder: string): Line[] {
  const key = yaml(screen.name);
  const paths = pathLines(screen);
  const details = [
    ...section('params', paramLines(screen, types)),
    ...parentLines(screen),
    ...settingLines(screen, draft, folder),
  ];
  if (paths.length > 1) {
    return section(key, [...section('path', prefixed('- ', paths)), ...details]);
  }
  if (details.length > 0) return section(key, [...prefixed('path: ', paths), ...details]);
  return paths.length > 0 ? prefixed(`${key}: `, paths) : [{ text: `${key}:` }];
}

function pathLines(screen: Screen): Line[] {
  return screen.paths.map((path) =>
    droppable(yaml(pathText(path.parts)), path.place, 'This path', () => {
      screen.paths = screen.paths.filter((it) => it !== path);
    }),
  );
}

function paramLines(screen: Screen, types: TypeTable): Line[] {
  return [...screen.params]
    .filter(([name, param]) => !isImplied(name, param, screen))
    .map(([name, param]) =>
      droppable(`${yaml(name)}: ${paramText(param, types)}`, param.place, 'This param', () => {
        screen.params.delete(name);
      }),
    );
}

function parentLines(screen: Screen): Line[] {
  if (!screen.parent) return [];
  const text = `parent: ${yaml(screen.parent.name)}`;
  const drop = (): void => {
    screen.parent = undefined;
  };
  return [droppable(text, screen.place, 'The screen beneath it', drop)];
}

function settingLines(screen: Screen, { tabs }: Draft, folder: string): Line[] {
  const { parent, tabRoot, view, title, sheet } = screen;
  // A tab's root needs no `tab`, and a screen with a parent inherits it.
  const statesTab = tabRoot !== screen && !parent;
  const tab = statesTab ? tabs.find(({ root }) => root === tabRoot) : undefined;
  return Object.entries({ tab: tab?.name, view: view && reference(view, folder), title, ...sheet })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ({ text: `${key}: ${yaml(value)}` }));
}

/** A string in a path needs no entry under `params`. */
function isImplied(name: string, param: DraftParam, { paths }: Screen): boolean {
  const isInPath = paths.some(({ parts }) => parts.some((part) => holdsParam(part, name)));
  return isInPath && param.type === 'string' && param.default === undefined;
}

/** In the shortest form that holds it: `int?`, `int = 1`, or a map. */
function paramText(param: DraftParam, types: TypeTable): string {
  const { isList, optional, urlKey } = param;
  const typeName = types.nameOf(param.type);
  const defaultValue = isList ? undefined : param.default;
  let type: string | string[] = typeName;
  if (isList) type = [typeName];
  else if (optional && defaultValue === undefined) type = `${typeName}?`;

  if (urlKey === undefined) {
    if (defaultValue === undefined) return yaml(type);
    if (needsNoQuotes(defaultValue)) return `${typeName} = ${defaultValue}`;
  }
  return yaml({ type, default: defaultValue, urlKey });
}

function needsNoQuotes(defaultValue: string): boolean {
  return /^[\w.-]+$/.test(defaultValue) && !/^(null|nil|undefined)$/.test(defaultValue);
}

function droppable(text: string, place: Place, subject: string, drop: () => void): Line {
  return { text, origin: { place, subject, drop } };
}

function section(key: string, lines: readonly Line[]): Line[] {
  return lines.length > 0 ? [{ text: `${key}:` }, ...prefixed('  ', lines)] : [];
}

function prefixed(prefix: string, lines: readonly Line[]): Line[] {
  return lines.map((line) => ({ ...line, text: prefix + line.text }));
}
