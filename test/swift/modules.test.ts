import { expect, test } from 'vitest';
import { Project, scaffolded } from '../support/project.ts';
import { swiftErrors } from '../support/swift.ts';
import { packageErrors, runProduct } from '../support/swift-package.ts';
import { describeWith } from '../support/toolchain.ts';

const manifest = (keys: string) => `
targets:
  swift:
    output: Sources/Routes/Navigation
    uiOutput: Sources/App/Navigation
    module: Routes
    uiImports: Feature
    ${keys}
types: { Draft: { swift: Draft }, Locale: [en], Notification: [a], Tab: [a], Section: [a] }
layout: sidebar
customizable: true
tabs:
  home: { root: home, title: Start }
  more: { root: more, title: 100% more, section: Other }
  last: { root: last, title: Untranslated }
routes:
  home: /
  more: { params: { locale: Locale = en, notes: [Notification], tab: Tab? } }
  last: { params: { body: Section = a } }
  user: { path: /u/:name, detail: true, transition: zoom, view: { swift: "ProfileView(mode: .user(name))" } }
sheets:
  compose: { params: { draft: Draft? }, result: bool, style: overlay, title: Write }
  info: { style: popover }
  move: { style: alert, params: { a: string, b: int }, title: "{a} to {b}", buttons: { ok: OK } }`;

const packageFile = (version: string, settings: string) => `// swift-tools-version: ${version}
import PackageDescription

let settings: [SwiftSetting] = [${settings}]
let package = Package(
  name: "App",
  defaultLocalization: "en",
  platforms: [.iOS(.v17), .macOS(.v14)],
  targets: [
    .target(name: "Routes", swiftSettings: settings),
    .target(name: "Feature", dependencies: ["Routes"], swiftSettings: settings),
    .executableTarget(name: "App", dependencies: ["Routes", "Feature"], swiftSettings: settings),
    .executableTarget(name: "Tool", dependencies: ["Routes"]),
  ]
)`;

const SOURCES = {
  'Sources/Routes/en.lproj/Localizable.strings':
    '"Start" = "From the package";\n"100% more" = "All of 100%";\n"%1$@ to %2$@" = "%2$@ from %1$@";\n',
  'Sources/Feature/ProfileView.swift': `import Routes
import SwiftUI
public enum Destination {}
public enum SheetDestination {}
public struct ProfileView: View {
  public enum Mode { case user(String) }
  @Environment(Router.self) private var router
  public init(mode: Mode) {}
  public var body: some View {
    NavigationLink(value: Route.user(name: "sam")) { Text("Sam") }
    Button("Write") { Task { _ = await router.presentCompose(draft: Draft()) } }
  }
}`,
  'Sources/App/App.swift': `import Routes
import SwiftUI
@main struct TheApp: App {
  @State private var router = Router()
  var body: some Scene {
    WindowGroup {
      NavigationHost(router: router, onUnmatchedLink: { print($0) }) { _, view in view.padding() }
    }
  }
}`,
  'Sources/Tool/main.swift': `@_spi(Navgen) import Routes
print(AppTab.allCases.map(\\.title), Destination(link: "/u/sam")?.path ?? "")
print(Navgen.Alert.of(.move(a: "here", b: 2))?.title ?? "")`,
};

for (const [compiler, version, isMainActor] of [
  ['swiftc', '6.0', false],
  ['swiftc-6.2', '6.2', true],
] as const) {
  describeWith(
    compiler,
    `a package of routes, a feature and an app, under Swift ${version}`,
    () => {
      test('builds, and its routes need no SwiftUI and find their own strings', async () => {
        const project = new Project({
          ...SOURCES,
          'Package.swift': packageFile(
            version,
            isMainActor ? '.defaultIsolation(MainActor.self)' : '',
          ),
          'Sources/Routes/Draft.swift': `public ${isMainActor ? 'nonisolated ' : ''}struct Draft: Hashable, Sendable { public init() {} }`,
        });
        await scaffolded(manifest(isMainActor ? 'defaultIsolation: MainActor' : ''), project);
        expect(project.list('Sources/App/Navigation')).toEqual([
          '.gitattributes',
          'NavgenHost.swift',
          'NavgenViews.swift',
        ]);
        expect(await packageErrors(project, { compiler, target: 'App' })).toBe('');
        expect(await packageErrors(project, { compiler, product: 'Tool' })).toBe('');
        expect(await runProduct(project, 'Tool', compiler)).toBe(
          '["From the package", "All of 100%", "Untranslated"] /u/sam\n2 from here',
        );
      });
    },
  );
}

describeWith('swiftc', 'a module with the name of a type', () => {
  test("gives its enums to a scaffold before Foundation's", async () => {
    const project = await scaffolded(`
targets:
  swift: { output: Routes, uiOutput: App/Navigation, module: Environment, router: false }
types: { Locale: [en] }
routes: { home: { params: { locale: Locale = en } } }`);
    const built = await project.run('swiftc', [
      ...['-emit-module', '-wmo', '-module-name', 'Environment'],
      ...project.list().filter((name) => /^Routes.*swift$/.test(name)),
    ]);
    expect(built.all).toBe('');
    expect(await swiftErrors(project, { folder: 'App', flags: ['-I', project.root] })).toBe('');
  });
});
