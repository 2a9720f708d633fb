import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixturePath, readFixture } from '../support/fixtures.ts';
import { Project, scaffolded } from '../support/project.ts';
import { MAIN_ACTOR_FLAGS, swiftErrors } from '../support/swift.ts';
import { describeWith } from '../support/toolchain.ts';

const OFF_MAIN_ACTOR = `import Foundation
nonisolated func offMainActor(_ state: RouterState) throws -> Int {
  guard let route = Destination(link: "/")?.route else { return 0 }
  let copy = try JSONDecoder().decode(Route.self, from: JSONEncoder().encode(route))
  print(route.link ?? "", route.name, state.sheets.map(\\.sheet.id), state.tab.title)
  return Set([route, copy]).count
}`;

const withKeys = (manifest: string, keys: string) =>
  manifest.replace(/^ {2}swift: \{ /m, (start) => start + keys);

async function shop(keys = '') {
  const project = new Project();
  cpSync(fixturePath('shop/ios/Shop'), project.path('ios/Shop'), { recursive: true });
  return scaffolded(
    withKeys(readFixture('shop/navgen.yaml').replace(/^ {2}apple:[\s\S]*?\n\n/m, '\n'), keys),
    project,
  );
}

const keywords = (keys = '') => scaffolded(withKeys(readFixture('keywords/navgen.yaml'), keys));

const EVERY_HOST = `import SwiftUI
struct Hosts: View {
  let router: Router
  @State private var columns = NavigationSplitViewVisibility.all
  @State private var sheet: SheetDestination?

  var body: some View {
    NavigationHost(router: router) { $1.padding() }
    NavigationHost(router: router, keep: { $0.route != nil })
    NavigationHost(router: router, overlayAnimation: .bouncy) { $1.padding() }
    NavigationHost(router: router, columnVisibility: $columns, detailPlaceholder: { Text($0.path ?? "") })
    NavigationHost(router: router, tab: { .init(hidden: $0 == .settings, badge: 3) }) { _, view in view }
    NavigationHost(
      router: router, tab: { _ in .init(badge: "New") }, onReselect: { print($0) },
      tabMenu: { if $0 == .inbox { Button("Read all") {} } },
      wrapTab: { $1.padding() }, wrapTabView: { $0.padding() })
    Text("Source").navigationSource(.thread(id: 1)).navigationSource(.filter).navigationSource(.sheet(.compose))
    Text("Own state")
      .withSheetDestinations(sheet: $sheet) { print("closed") }
      .withSheetDestinations(sheet: $sheet, overlayAnimation: nil) { print("closed") }
      .withSheetDestinations(sheet: $sheet, onButton: { print($0, $1 == .confirmDelete(.delete)) })
  }
}`;

async function mail(keys = '', layout = 'sidebar') {
  const manifest = readFixture('presentation/navgen.yaml')
    .replace(/^ {2}typescript:.*\n/m, '')
    .replace('layout: sidebar', `layout: ${layout}`);
  return (await scaffolded(withKeys(manifest, keys))).write({ 'Hosts.swift': EVERY_HOST });
}

const APPS = [
  ['every way to present', mail],
  ['the shop', shop],
  ['keywords and awkward text', keywords],
] as const;

for (const compiler of ['swiftc', 'swiftc-6.2'] as const) {
  describeWith(compiler, `under ${compiler}`, () => {
    describe.each(APPS)('%s', (_, app) => {
      test.each([
        ['iOS', 6],
        ['macOS', 5],
      ] as const)('compiles for %s in language mode %i', async (platform, mode) => {
        expect(await swiftErrors(await app(), { compiler, platform, mode })).toBe('');
      });
    });
  });
}

describeWith('swiftc', 'every way to present', () => {
  test('compiles in a split view', async () => {
    expect(await swiftErrors(await mail('access: public, ', 'split'))).toBe('');
  });

  test('compiles without the router, twice in one module, and with a root of its own', async () => {
    const rest = `
routes: { item: { path: /item, detail: true, transition: zoom } }
sheets:
  none: { style: alert, params: { sheet: string }, title: "{sheet}", buttons: { some: Yes, default: No } }
  info: { style: popover }`;
    const target = (keys: string) => `targets: { swift: { output: out, ${keys} } }`;
    const project = await scaffolded(target('router: false') + rest);
    await scaffolded(target('typePrefix: Help') + rest, project, 'help.yaml');
    project.write({
      'Use.swift': `import SwiftUI
@MainActor @ViewBuilder func use(sheet: Binding<SheetDestination?>) -> some View {
  Text("Own").navigationSource(Route.item).navigationSource(HelpRoute.item)
    .withSheetDestinations(sheet: sheet, onButton: { print($1 == .none(.default)) })
  HelpNavigationHost(router: HelpRouter()) { Text("Root") } wrap: { $1 }
  HelpNavigationHost(router: HelpRouter(), keep: { _ in true }) { Text("Root") }
  HelpNavigationHost(router: HelpRouter(), detailPlaceholder: { _ in Text("None") }) { Text("Root") } wrap: { $1 }
}`,
    });
    expect(await swiftErrors(project)).toBe('');
  });
});

describeWith('swiftc-6.2', 'with the main actor as the default isolation', () => {
  const options = { compiler: 'swiftc-6.2', flags: MAIN_ACTOR_FLAGS } as const;

  describe.each(APPS)('%s', (_, app) => {
    test.each([5, 6] as const)('has routes that work off it, in mode %i', async (mode) => {
      const project = await app('defaultIsolation: MainActor, ');
      project.write({ 'Use.swift': OFF_MAIN_ACTOR });
      expect(await swiftErrors(project, { ...options, mode })).toBe('');
    });
  });

  test('routes are tied to it without the key', async () => {
    const project = (await shop()).write({ 'Use.swift': OFF_MAIN_ACTOR });
    expect(await swiftErrors(project, options)).toContain(
      "main actor-isolated initializer 'init(link:)'",
    );
  });

  test.each(['router: false', 'ui: none', 'typePrefix: My, access: public'])(
    'the output compiles with %s, and with every kind of own type',
    async (keys) => {
      const project = await scaffolded(`
targets:
  swift: { output: out, defaultIsolation: MainActor, ${keys} }
types:
  Draft: { swift: Draft }
  Model: { swift: Model, opaque: true }
  Id: { swift: Int64, codec: true }
routes:
  edit: { params: { draft: Draft, model: Model, id: Id, on: date } }
sheets:
  pick: { result: Model }`);
      project.write({
        'Models.swift':
          'public nonisolated struct Draft: Hashable, Sendable {}\npublic class Model {}',
      });
      expect(await swiftErrors(project, options)).toBe('');
    },
  );
});
