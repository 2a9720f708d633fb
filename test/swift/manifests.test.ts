import { describe, expect, test } from 'vitest';
import { diagnosticsOf, filesOf } from '../support/manifests.ts';
import { Project, scaffolded } from '../support/project.ts';
import { swiftErrors } from '../support/swift.ts';
import { describeWith } from '../support/toolchain.ts';
import { buildDriver } from './drivers/build-driver.ts';

const target = (keys = '') => `targets:\n  swift: { output: Navigation, ${keys} }\n`;

describeWith('swiftc', 'generated Swift', () => {
  test('holds two manifests in one module, and one of them has no routes', async () => {
    const first = `${target()}
layout: split
types: { Sort: [up, down] }
tabs: { home: { root: home, section: Main }, list: { root: list, icon: star } }
routes: { home: /, list: { params: { sort: Sort = up } } }`;
    const second = `
targets:
  swift: { output: Navigation, typePrefix: Help }
types: { Sort: [a, b] }
sheets: { faq: { path: /faq, params: { sort: Sort = a }, result: Sort, stack: true } }`;
    const project = await scaffolded(first);
    await scaffolded(second, project, 'help.yaml');
    project.write({
      'Use.swift': `import SwiftUI
struct Both: View {
  @State var sheet: HelpSheetDestination? = HelpDestination(link: "/faq")?.sheet
  var body: some View {
    NavigationHost(router: Router()).withHelpSheetDestinations(sheet: $sheet) { print(HelpSort.a) }
    HelpNavigationHost(router: HelpRouter()) { Text("Root") }
    HelpNavigationHost(router: HelpRouter()) { Text("Root") } wrap: { _, view in view.padding() }
    NavigationStack { Text("Root").withRouteDestinations().withHelpRouteDestinations() }
  }
}`,
    });
    expect(await swiftErrors(project)).toBe('');
  });

  describe('with access: public', () => {
    const manifest = `
targets:
  swift: { output: Nav/Generated, views: Nav/Screens, access: public, imports: [Models] }
types:
  Draft: { swift: Draft }
  Sort: [up, down]
guards: { signedIn: { otherwise: compose } }
routes:
  home: { path: /, view: ModelsHome }
  edit: { params: { draft: Draft, more: [Draft], sort: Sort = up }, requires: signedIn }
sheets:
  compose: { params: { draft: Draft? }, result: [Draft] }`;
    const models = `import SwiftUI
public struct Draft: Hashable, Sendable { public init() {} }
public struct ModelsHome: View {
  public init() {}
  public var body: some View { Text("Home") }
}`;
    const app = `import Models
import Nav
import SwiftUI
@MainActor func use(sheet: Binding<SheetDestination?>) async -> some View {
  let router = Router(guards: RouterGuards(signedIn: { $0.route?.name == .edit }), ready: false)
  router.push(.edit(draft: Draft(), sort: Sort.allCases[0]), animated: false)
  router.popTo(.home)
  router.popTo(.edit)
  router.finishCompose(await router.presentCompose())
  print(router.state.sheets.map(\\.sheet.id), router.state.stacks, AppTab.main.title)
  print(Route.home.link ?? "", Destination(link: "/")?.url as Any, router.snapshot())
  return NavigationHost(router: router).withSheetDestinations(sheet: sheet).withRouteDestinations()
}`;

    test('serves a second module, with own types and views from a third', async () => {
      const sources = new Project({ 'Models/Models.swift': models, 'App/App.swift': app });
      const project = await scaffolded(manifest, sources);
      expect(project.list('Nav/Screens')).toEqual(['ComposeView.swift', 'EditView.swift']);
      for (const module of ['Models', 'Nav', 'App']) {
        const emit = ['-emit-module-path', project.path(`${module}.swiftmodule`)];
        const flags = ['-I', project.root, ...emit];
        expect(await swiftErrors(project, { folder: module, module, flags })).toBe('');
      }
    });
  });

  test('lets an enum have any name that the checks accept, even one that it uses itself', async () => {
    const rest = (layout: string) => `layout: ${layout}
customizable: true
tabs: { a: { root: a }, b: { root: b } }
routes: { a: /a, b: /b }`;
    const presented = 'd: { style: overlay }, e: { style: alert, buttons: { ok: OK } }';
    for (const layout of ['sidebar', 'split']) {
      const withOverlay = `${target()}${rest(layout)}\nsheets: { ${presented} }`;
      const code = Object.values(filesOf(withOverlay)).join('\n');
      const used = new Set(code.replace(/\/\/.*|".*"/g, '').match(/\b[A-Z]\w+/g));
      const names = [...used].filter(
        (name) =>
          !/^(?:[ABD]View|EButton)$/.test(name) &&
          diagnosticsOf(`${target()}types: { ${name}: [x] }\n${rest(layout)}`).every(
            ({ severity }) => severity !== 'error',
          ),
      );
      expect(names).toEqual(expect.arrayContaining(['State', 'Pattern', 'Content', 'Color']));
      const types = names.map((name) => `${name}: [x]`).join(', ');
      const params = names.map((name, at) => `p${at}: ${name}`).join(', ');
      const sheets = `sheets: { c: { params: { ${params} }, result: bool }, ${presented} }`;
      const project = await scaffolded(
        `${target()}types: { ${types} }\n${rest(layout)}\n${sheets}`,
      );
      expect(await swiftErrors(project)).toBe('');
    }
  });

  test('has more routes than one switch can', async () => {
    const numbers = Array.from({ length: 130 }, (_, at) => at);
    const routes = numbers.map(
      (at) =>
        `  r${at}: { path: /r${at}/:id, title: T${at}, parent: ${at % 2 ? `r${at - 1}` : 'home'}, requires: open }`,
    );
    const manifest = `${target()}guards: { open: { otherwise: home } }\nroutes:\n  home: /\n${routes.join('\n')}`;
    const ask = await buildDriver(
      manifest,
      `@main enum Driver {
  static func main() async {
    await serve { request in
      let read = [request.text!, request.text!, request.text! + "y"].map { Destination(link: $0)! }
      let parents = Navgen.parents(of: read[0], root: nil).map { name(of: .route($0)) }
      return plain([read[0].path!, Navgen.title(of: read[0])!, Set(read).count, parents, Navgen.guards(of: read[0]).count] as [Any])
    }
  }
}`,
    );
    expect(await ask(numbers.map((at) => `/r${at}/x`))).toEqual(
      numbers.map((at) => [
        `/r${at}/x`,
        `T${at}`,
        2,
        at % 2 ? ['home', `r${at - 1}`] : ['home'],
        1,
      ]),
    );
    expect(await swiftErrors(await scaffolded(manifest))).toBe('');
  });

  test('has defaults of every type, wide cases, and params that meet its own names', async () => {
    const many = Array.from({ length: 14 }, (_, at) => `parameter${at}: string?`).join(', ');
    const project = await scaffolded(`${target()}
types: { Mode: [none, some, rawValue, hashValue, self, init, Type, "1e5", é] }
tabs: { self: { root: none }, none: { root: some }, init: { root: parts } }
guards: { self: { otherwise: view }, answers: { otherwise: view } }
routes:
  none:
  some: { params: { mode: Mode = none, modes: [Mode] } }
  parts: { params: { param: int = -9007199254740991, name: double = 123456789012345678901 } }
  entry: { params: { a: uuid = 0A1B2C3D-0000-4000-8000-00000000ABCD, b: "url = https://a.example/?b=c", c: double = 1e21, d: bool = 1 } }
  content: { params: { body: string, var: int, let: int, inout: int, async: int, await: int, each: int, any: int }, requires: [self, answers] }
  wide: { params: { ${many} } }
  first: { params: { id: int }, view: Shared }
  second: { params: { slug: string }, view: Shared }
  locals: { params: { params: string, root: int, lhs: int, rhs: int, hasher: date = 2024-02-29, otherRoot: int, route: int, mode: Mode? }, parent: some }
  child: { parent: none }
sheets:
  view:
  result: { params: { animated: bool, sheet: int, self: int, init: int, result: int, finished: int, inout: int }, result: Mode }
  wider: { params: { ${many} }, result: url, detents: [0.25, large] }`);
    expect(await swiftErrors(project)).toBe('');
  });
});
