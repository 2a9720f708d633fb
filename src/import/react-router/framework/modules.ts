import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { SourceFile } from 'ts-morph';
import { quote } from '../../../diagnostics/diagnostic.ts';
import { isFolder } from '../../../source/project-files.ts';
import type { Component } from '../../code/component.ts';
import type { Codebase } from '../../codebase.ts';
import { pascalCase } from '../../names.ts';
import type { Notes } from '../../notes.ts';
import { SCRIPT_FILE } from '../../script-file.ts';
import { type Content, declaredNameOf } from '../content.ts';
import { isTellingName } from '../page-names.ts';
import { redirectOfComponent } from '../redirect.ts';
import { exportedValue, readModule } from '../route-module.ts';
import type { RouteNode } from '../route-tree.ts';
import type { ConfigEntry } from './route-config.ts';

/** The component of a module that is missing, or is no script. */
const UNKNOWN_COMPONENT: Component = { name: undefined, declaration: undefined, export: undefined };

/** Gives each entry what its module renders. */
export function routesOfModules(
  entries: readonly ConfigEntry[],
  codebase: Codebase,
  notes: Notes,
): RouteNode[] {
  const scripts = filesOf(entries).filter(isScript);
  const modules = new Map(scripts.map((path) => [path, codebase.file(path)]));

  function routesOf(entry: ConfigEntry): RouteNode[] {
    const { place, id, path, file = '' } = entry;
    const module = modules.get(file);
    const children = entry.children.flatMap(routesOf);
    const hasChildren = entry.children.length > 0;
    const content = module
      ? contentOf(module, hasChildren, notes)
      : { component: UNKNOWN_COMPONENT };
    if (content) return [{ ...content, place, id, path, children }];
    if (hasChildren) return children.length > 0 ? [{ place, id, path, children }] : [];
    notes.leftOut(
      place,
      `${quote(path || basename(file))} serves data and no page, since its module has no default export.`,
      'Keep it on the server.',
    );
    return [];
  }

  return entries.flatMap(routesOf);
}

function filesOf(entries: readonly ConfigEntry[]): string[] {
  return entries.flatMap(({ file, children }) => [...(file ? [file] : []), ...filesOf(children)]);
}

function isScript(path: string): boolean {
  return SCRIPT_FILE.test(path) && existsSync(path) && !isFolder(path);
}

/** Undefined if the module neither redirects nor has a component. */
function contentOf(module: SourceFile, hasChildren: boolean, notes: Notes): Content | undefined {
  const redirect = readModule(module, hasChildren, notes);
  if (redirect) return { redirect };
  // The symbol is there even if the component comes from a package.
  if (!module.getDefaultExportSymbol()) return undefined;
  const [declaration] = module.getExportedDeclarations().get('default') ?? [];
  const rendered = declaration && redirectOfComponent(exportedValue(declaration, notes));
  if (rendered) return { redirect: rendered };
  const file = resolve(module.getFilePath());
  const component = { name: undefined, declaration, export: { file, exportName: 'default' } };
  return { component: { ...component, name: nameOf(component, module) } };
}

/** The component's own name, else the file's if that is one plain word. */
function nameOf(component: Component, module: SourceFile): string | undefined {
  const stem = module.getBaseNameWithoutExtension();
  const ofFile = /^[a-z][\w-]*$/i.test(stem) ? pascalCase(stem) : '';
  return declaredNameOf(component) ?? (isTellingName(ofFile) ? ofFile : undefined);
}
