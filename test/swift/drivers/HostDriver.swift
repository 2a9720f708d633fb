import Foundation
import Observation

/// Plays a list of words on a router and a simulated screen, and says what each left behind.
@main @MainActor
final class HostDriver {
  var refusing: Set<String> = []
  var screen: SimulatedScreen!
  var router: Router { screen.router }
  var host: Navgen.HostState { screen.host }
  /// The last presentation that was seen on top, for late reports.
  var marked: Navgen.SheetLayer?
  var unmatched: [String] = []
  /// The parts of the host's state that have told their observers of a change.
  var redrawn: Set<String> = []
  var now = ContinuousClock.now

  static func main() async {
    await serve { script in
      let driver = HostDriver()
      driver.start(ready: true)
      return .array(
        script.items.map { driver.play($0.text!.split(separator: " ").map(String.init)) })
    }
  }

  func start(ready: Bool, hasCovers: Bool = true) {
    let guards = RouterGuards(
      open: { _ in !self.refusing.contains("open") },
      member: { _ in !self.refusing.contains("member") })
    screen = SimulatedScreen(Router(guards: guards, ready: ready), hasCovers: hasCovers)
  }

  func play(_ words: [String]) -> JSON {
    let targets = words.dropFirst().compactMap { Destination(link: "/\($0)") }
    var tab: AppTab { AppTab(rawValue: words[1])! }
    let routes = targets.compactMap(\.route)
    watch()
    switch words[0] {
    case "start": start(ready: words.last != "late", hasCovers: words.last != "mac")
    case "refuse": refusing = Set(words.dropFirst())
    case "recheck": router.recheck()
    case "markReady": router.markReady()
    case "present": for target in targets { router.present(target.sheet!) }
    case "push": router.push(targets[0].route!, animated: words.last != "still")
    case "open": router.open(targets[0])
    case "dismiss": router.dismiss()
    case "dismissAll": router.dismissAll()
    case "tick": screen.tick()
    case "settle": screen.settle()
    case "swipe": screen.swipe(disappearingFirst: words.count > 1)
    case "reportSwipe": screen.reportSwipe()
    case "reportDepth": screen.deliver(.dismiss(id: screen.stepper.layer(at: Int(words[1])!)!.id))
    case "mark": marked = screen.shown.last
    case "reportMarked": if let marked { screen.deliver(.dismiss(id: marked.id)) }
    case "block": screen.block(fullScreen: words.count > 1)
    case "unblock": screen.unblock()
    case "wait": screen.wait()
    case "reports": screen.fates = words.dropFirst().map { .init(rawValue: $0)! }
    case "deliver": screen.deliverDelayed()
    case "pathOfMarked": host.stack(of: marked!.presented).path = routes
    case "path": host.stack(of: tab).didSetPath(routes, at: now)
    case "later": now += .seconds(2)
    case "tap": host.tabSelection = tab
    case "sidebar": host.sidebarSelection = words.count > 1 ? tab : nil
    case "scene": host.restoreScene(words[1], keep: nil)
    case "restore": router.restore(words[1])
    case "link": host.didReceive(URL(string: words[1])!) { self.unmatched.append("\($0)") }
    default: return facts(words[0])
    }
    screen.update()
    func names(_ destinations: [Destination]) -> JSON {
      .string(destinations.map(name(of:)).joined(separator: " "))
    }
    return .object([
      ("screen", .string(screen.names)),
      ("sheets", names(router.state.sheets.map { .sheet($0.sheet) })),
      ("path", names(router.state.shownDestinations)),
      ("faults", plain(screen.faults)),
      ("closedCount", plain(screen.stepper.closedCount)),
      ("animated", .bool(router.isAnimated)),
      ("carriers", plain(screen.shown.map { "\($0.carrier)" })),
      ("held", plain(screen.shown.map(screen.stepper.isHeld))),
      ("unmatched", plain(unmatched)),
      ("redrawn", plain(redrawn.sorted())),
      ("sidebar", JSON(host.sidebarSelection?.rawValue)),
    ])
  }

  /// Observes what each of the host's views reads.
  func watch() {
    redrawn = []
    func observe(_ part: String, _ read: () -> Any) {
      _ = withObservationTracking(read) {
        MainActor.assumeIsolated { _ = self.redrawn.insert(part) }
      }
    }
    observe("tabs") { host.tabSelection }
    observe("host") { (host.sheets, host.isWalled) }
    for tab in AppTab.allCases {
      let stack = host.stack(of: tab)
      observe(tab.rawValue) { (stack.path, stack.root, stack.isShown) }
    }
  }

  func facts(_ topic: String) -> JSON {
    switch topic {
    case "ids":
      let sheets: [SheetDestination] = [
        .a, .item(id: 1), .item(id: 1), .item(id: 2), .left, .right,
      ]
      return plain(sheets.map { sheet in sheets.firstIndex { $0.id == sheet.id }! })
    case "equality":
      let routes: [Route] = [.note(text: "é"), .note(text: "é"), .note(text: "e\u{301}"), .page]
      return plain([routes.map { routes.firstIndex(of: $0)! }, [Set(routes).count]])
    case "coding":
      let routes: [Route] = [.edit(draft: 1...2), .note(text: "a", draft: 1...2)]
      return plain(
        routes.map { route in
          (try? JSONDecoder().decode(Route.self, from: JSONEncoder().encode(route)))
            .map { $0 == .note(text: "a") }
        })
    case "looks":
      return plain(
        [SheetDestination.a, .b, .card].map { sheet in
          let look = Navgen.SheetLook.of(PresentedSheet(key: 1, sheet: sheet))
          let drags = [-100, 20, 100].map { look.isDismissed(byDrag: $0) }
          let height = look.overlayHeight(in: 800) ?? 0
          return "\(look.style) \(look.position) \(look.detents.count) \(height) \(drags)"
        })
    case "chrome":
      let sheets: [SheetDestination] = [.a, .b, .card, .ask, .left]
      return plain(sheets.map { "\(Navgen.SheetLook.chrome(of: $0))" })
    case "groups":
      return plain(Navgen.TabGroup.all.map { [$0.title ?? ""] + $0.tabs.map(\.title) })
    case "inPlace":
      var stepper = Navgen.SheetStepper(hasCovers: true)
      return plain(
        [SheetDestination.left, .right, .a].map { sheet in
          stepper.setWanted([PresentedSheet(key: 0, sheet: sheet)])
          if let layer = stepper.layer(at: 0) { stepper.didAppear(layer.id) }
          return stepper.layer(at: 0).map { "\($0.id) \($0.presented.sheet)" }
        })
    default:
      fatalError("Unknown word \(topic)")
    }
  }
}
