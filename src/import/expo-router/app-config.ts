import { resolve } from 'node:path';
import { SyntaxKind } from 'ts-morph';
import type { Located } from '../../diagnostics/place.ts';
import { firstFileIn, isFolder } from '../../source/project-files.ts';
import { Expression } from '../code/expression.ts';
import { itemsOf } from '../code/items.ts';
import type { Part } from '../draft.ts';
import { configIn, settingOf } from '../folders/config-file.ts';
import { isPlainPath, type Redirect, takesEveryLinkOf } from '../folders/redirects.ts';
import type { RouteCode } from '../folders/route-code.ts';
import { segmentsOf } from '../folders/segments.ts';
import { Notes } from '../notes.ts';
import { partsOf } from './route-files.ts';

const SCRIPTS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((ending) => `app.config.${ending}`);
const CONFIG_KEY = /^(expo|slug|scheme|plugins)$/;

/** An Expo app's app.config and app.json. A setting comes from the first that has it. */
export class AppConfig {
  readonly #root: string;
  readonly #configs: readonly Expression[];

  constructor(root: string, code: RouteCode) {
    this.#root = root;
    const script = firstFileIn(root, SCRIPTS);
    const json = firstFileIn(root, ['app.config.json', 'app.json']);
    const data =
      json && code.file(json).getFirstDescendantByKind(SyntaxKind.ObjectLiteralExpression);
    if (script) code.loadNamesIn(code.file(script));
    const configs = [
      script ? configIn(code.file(script), CONFIG_KEY) : undefined,
      data ? new Expression(data, new Notes()) : undefined,
    ];
    this.#configs = configs.flatMap((config) => config?.get('expo') ?? config ?? []);
  }

  routesFolder(): string | undefined {
    const stated = this.#routerOption('root', new Notes())?.text();
    const choices = stated ? [stated] : ['src/app', 'app'];
    return choices.map((it) => resolve(this.#root, it)).find(isFolder);
  }

  prefixes({ diagnostics }: Notes): Located<string>[] {
    // A scheme that cannot be read is reported, but hides no route.
    const notes = new Notes(diagnostics);
    const owner = this.#configs.find((config) => config.get('scheme'));
    // A condition here chooses a scheme for each build, which is nothing to report.
    const setting = settingOf(owner, 'scheme', new Notes());
    const prefixes = new Map<string, Located<string>>();
    for (const item of setting ? itemsOf(setting) : []) {
      const scheme = item.text() ?? notes.unreadable(item.place, 'this scheme');
      if (scheme) prefixes.set(scheme, { value: `${scheme}://`, place: item.place });
    }
    return [...prefixes.values()];
  }

  redirects(notes: Notes): Redirect[] {
    const lists = ['redirects', 'rewrites'].flatMap((key) => this.#routerOption(key, notes) ?? []);
    return lists.flatMap((list) => itemsOf(list)).flatMap((rule) => redirectOf(rule) ?? []);
  }

  #routerOption(key: string, notes: Notes): Expression | undefined {
    const owners = this.#configs.flatMap((config) => [
      pluginOptionsIn(config),
      config.get('extra')?.get('router'),
    ]);
    return settingOf(
      owners.find((options) => options?.get(key)),
      key,
      notes,
    );
  }
}

/** The options of the plugin `["expo-router", { ... }]`. */
function pluginOptionsIn(config: Expression): Expression | undefined {
  const plugins = config.get('plugins');
  // The list is flattened, so a plugin's options follow its name.
  const items = plugins ? itemsOf(plugins) : [];
  const index = items.findIndex((item) => item.text() === 'expo-router');
  return index < 0 ? undefined : items[index + 1];
}

function redirectOf(rule: Expression): Redirect | undefined {
  const source = rule.get('source');
  const from = source?.text();
  if (!source || from === undefined) return rule.notes.unreadable(rule.place, 'this rule');
  const partsIn = (href: string): Part[] => partsOf(segmentsOf(href));
  const destination = rule.get('destination')?.text();
  const to = destination && isPlainPath(destination) ? partsIn(destination) : undefined;
  const path = { parts: partsIn(from), place: source.place };
  // A rule is ranked as a file would be, and replaces a file with its pattern.
  return { from: path, to, beats: (page) => takesEveryLinkOf(page, path) };
}
