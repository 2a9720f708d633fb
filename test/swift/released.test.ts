import { describe, expect, test } from 'vitest';
import { readFixture } from '../support/fixtures.ts';
import { filesOf } from '../support/manifests.ts';
import { Project, scaffolded } from '../support/project.ts';
import { buildSwift, MAIN_ACTOR_FLAGS, swiftErrors } from '../support/swift.ts';
import { memberNames, outsideNames } from '../support/swift-names.ts';
import { describeWith } from '../support/toolchain.ts';

const RELEASED: Record<string, { outside: string; members: string }> = JSON.parse(
  readFixture('released/swift-names.json'),
);
const manifest = (keys: string) =>
  readFixture('released/navgen.yaml').replace('output: out', `output: out, ${keys}`);

const SAFE_OUTSIDE = [
  'Swift',
  // `@Observable` declares or uses these itself.
  ...['ObservationIgnored', 'access', 'withMutation'],
  // Xcode finds a title by this name.
  'NSLocalizedString',
];
const SAFE_MEMBERS = [
  // One is for `onUnmatchedLink`. Two take the later arguments, and lose to any other overload.
  ...['NavigationHost.init', 'NavigationHost.init', 'NavigationHost.init'],
  // It stands in for a memberwise one.
  'PresentedSheet.init',
];

describe.each(Object.keys(RELEASED))('with the keys {%s}, the Swift output', (keys) => {
  const files = filesOf(manifest(keys));

  test('takes no new name from another module without that module', () => {
    const known = [...RELEASED[keys].outside.split(' '), ...SAFE_OUTSIDE];
    expect(outsideNames(files).filter((name) => !known.includes(name))).toEqual([]);
  });

  test("adds no member or overload that an app's own could meet", () => {
    const known = [...RELEASED[keys].members.split(' '), ...SAFE_MEMBERS];
    const take = (name: string) => known.includes(name) && known.splice(known.indexOf(name), 1);
    expect(memberNames(files).filter((name) => !/\.navgen/i.test(name) && !take(name))).toEqual([]);
  });
});

const OWN_NAMES = `
struct Draft: Hashable, Sendable {}
enum Error: Swift.Error { case failed }
struct AnyObject {}
func assert(_ condition: Bool, _ message: String) { print("own assert") }

extension Destination {
  static let linkPrefixes = ["own://"]
  init?(link: String, prefixes: [String]) { self = .route(.more) }
  func link(prefixes: [String]) -> String? { "own destination" }
}
extension Route { func link(prefixes: [String]) -> String? { "own route" } }
extension Router {
  var prefixes: Int { 0 }
  func showDetail(_ route: Route, animated: Bool = true) { print("own detail") }
}
extension RouterGuards { var signedIn: Bool { true } }
extension RouterState { func layer(ofKey key: Int) -> Int? { nil } }

protocol Shared {}
extension Shared { func link(prefixes: [String]) -> String? { "own protocol" } }
extension SheetDestination: Shared {}

@MainActor func unapplied(guards: RouterGuards) {
  let make = Router.init
  let restore = make(guards, true).restore
  _ = restore("", true)
}`;

describeWith('swiftc', 'a program for the first release', () => {
  test('keeps its own names, and navgen does not call them', async () => {
    const program = `@main @MainActor enum Program {
  static func main() {
    print(Destination.linkPrefixes, Destination(link: "", prefixes: []) == .route(.more))
    print(Route.home.link(prefixes: [])!, SheetDestination.signIn.link(prefixes: [])!)
    let guards = RouterGuards { _ in true }
    let (stated, given) = (Router(guards: guards), Router(guards: guards, prefixes: ["b://"]))
    print(stated.open("app://item/1"), stated.open("own://item/1"), Route.home.link!)
    print(given.open("app://item/1"), given.open("b://item/1"))
    given.showDetail(.more)
  }
}`;
    const files = filesOf(manifest('ui: none'));
    const run = await buildSwift(
      new Project({ ...files, 'App.swift': `${OWN_NAMES}\n${program}` }),
    );
    expect((await run()).split('\n')).toEqual([
      '["own://"] true',
      'own route own protocol',
      'true false https://example.com/',
      'false true',
      'own detail',
    ]);
  });

  test('keeps them beside the views too', async () => {
    const project = await scaffolded(manifest(''));
    for (const name of project.list().filter((it) => it.startsWith('Screens'))) {
      project.write({ [name]: project.read(name).replace('VStack', 'SwiftUI.VStack') });
    }
    project.write({
      'App.swift': `import SwiftUI
${OWN_NAMES}
struct VStack {}
extension NavigationHost {
  var state: Int { 0 }
  var onUnmatchedLink: Int { 0 }
  init?(router: Router, keep: @escaping (Destination) -> Bool) { nil }
}
extension SwiftUI.View { func navigationSource(_ destination: Destination) -> Int { 0 } }

@MainActor func hosts(router: Router, sheet: SwiftUI.Binding<SheetDestination?>) {
  _ = NavigationHost(router: router) { $1.padding() }
  _ = NavigationHost(router: router, restoresState: false) { _, view in view }
  _ = NavigationHost(router: router, onUnmatchedLink: { print($0) }) { $1 }
  _ = NavigationHost(router: router) { print($0) } wrap: { $1 }
  _ = NavigationHost(router: router, keep: { _ in true })?.withSheetDestinations(sheet: sheet) {}
}`,
    });
    expect(await swiftErrors(project)).toBe('');
  });
});

describeWith('swiftc-6.2', 'the members for other prefixes', () => {
  test('can be called with the settings of a new Xcode project, and a type prefix', async () => {
    const project = await scaffolded(`
targets: { swift: { output: out, defaultIsolation: MainActor, typePrefix: My, access: public } }
routes: { day: { params: { on: date = 2024-03-05 } } }`);
    project.write({
      'Use.swift': `import SwiftUI
struct DateComponents {}
nonisolated func links() -> String? {
  MyDestination(link: "/", prefixes: MyDestination.linkPrefixes)?.route?.link(prefixes: [])
}
func host() -> some View { MyNavigationHost(router: .init(prefixes: [])) { EmptyView() } }`,
    });
    expect(await swiftErrors(project, { compiler: 'swiftc-6.2', flags: MAIN_ACTOR_FLAGS })).toBe(
      '',
    );
  });
});
