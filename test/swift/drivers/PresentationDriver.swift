import Foundation

/// Plays words about alerts, sources, columns and tabs, and says what each left behind.
@main @MainActor
final class PresentationDriver {
  var isSignedIn = true
  var isSubscribed = false
  var screen: SimulatedScreen!
  var router: Router { screen.router }
  var host: Navgen.HostState { screen.host }
  var stack: Navgen.HostStack { host.stack(of: host.selectedTab) }
  /// What each awaited `present` gave.
  var answers: [String] = []
  var sources: [String: UUID] = [:]
  var now = ContinuousClock.now

  static func main() async {
    await serve { script in
      let driver = PresentationDriver()
      driver.start(ready: true)
      return .array(
        script.items.map { driver.play($0.text!.split(separator: " ").map(String.init)) })
    }
  }

  func start(ready: Bool) {
    let guards = RouterGuards(
      signedIn: { _ in self.isSignedIn }, subscribed: { _ in self.isSubscribed })
    screen = SimulatedScreen(Router(guards: guards, ready: ready), hasCovers: true)
  }

  func sheet(_ word: String) -> SheetDestination {
    switch word {
    case "delete": .delete(name: "%@ 100% *a* {name}")
    case "deleteOther": .delete(name: "other")
    case "full": .full()
    case "move": .move(count: 1200, folder: .junkMail)
    case "share": .share
    default: Destination(link: "/\(word)")!.sheet!
    }
  }

  func destination(_ word: String) -> Destination {
    Destination(link: "/\(word)")!
  }

  func play(_ words: [String]) -> JSON {
    let rest = Array(words.dropFirst())
    var routes: [Route] { rest.map { destination($0).route! } }
    var tabs: [AppTab] { rest.map { AppTab(rawValue: $0)! } }
    switch words[0] {
    case "late": start(ready: false)
    case "markReady": router.markReady()
    case "signOut": isSignedIn = false
    case "subscribe":
      isSubscribed = true
      router.recheck()
    case "present": for word in rest { present(sheet(word)) }
    case "dismiss": router.dismiss()
    case "push": for route in routes { router.push(route) }
    case "pop": router.pop()
    case "open": router.open(destination(rest[0]))
    case "tick": screen.tick()
    case "wait": screen.wait()
    case "settle": screen.settle()
    case "swipe": screen.swipe(disappearingFirst: false)
    case "block": screen.block(fullScreen: false)
    case "unblock": screen.unblock()
    case "reports": screen.fates = rest.map { .init(rawValue: $0)! }
    case "deliver": screen.deliverDelayed()
    case "button": screen.answer(button: button(rest[0]), hidingFirst: rest.last == "hidingFirst")
    case "redrawnButton":
      screen.deliver(.tap(id: screen.stepper.occupant(at: 0)!.id, button: button(rest[0])))
    case "outside": screen.answer(button: nil, hidingFirst: true)
    case "source": screen.stepper.setSource(id(rest[0]), for: sheet(rest[1]), at: Int(rest[2])!)
    case "unsource": screen.stepper.removeSource(id(rest[0]))
    case "wide", "narrow": host.didMeasure(isWide: words[0] == "wide", isInBackground: rest != [])
    case "whole": stack.didSetPath(routes, at: now)
    case "list": stack.didSetListPath(routes, at: now)
    case "detail": stack.didSetDetailPath(routes, at: now)
    case "later": now += .seconds(2)
    case "tap": host.tabSelection = tabs[0]
    case "sidebar": host.sidebarSelection = tabs.first
    case "hide": host.leave(hiddenTabs: Set(tabs))
    case "scene": host.restoreScene(rest[0]) { $0.path != "/\(rest[1])" }
    case "text": return text(of: sheet(rest[0]))
    case "motion": return motions(of: sheet(rest[0]))
    case "chrome": return .string("\(Navgen.SheetLook.chrome(of: sheet(rest[0])))")
    case "zoomSource":
      host.zoomSources.set(id(rest[0]), for: destination(rest[1]), namespace: rest[0], center: nil)
    case "unzoomSource": host.zoomSources.remove(id(rest[0]))
    case "zoom":
      let origin = host.zoomSources.origin(of: destination(rest[0]), reducesMotion: rest.count > 1)
      return JSON(origin?.namespace as? String)
    default: fatalError("Unknown word \(words[0])")
    }
    screen.update()
    return report
  }

  var report: JSON {
    func paths(_ routes: [Route]) -> String {
      routes.map { $0.path!.dropFirst() }.joined(separator: " ")
    }
    let detail = [stack.detailRoot].compactMap { $0 } + stack.detailPath
    let columns = stack.isInColumns ? [stack.listPath, detail] : [stack.path]
    let sheets = router.state.sheets.map { name(of: .sheet($0.sheet)) }
    let anchors = screen.shown.map { layer in sources.first { $0.value == layer.anchor }?.key }
    return .object([
      ("screen", .string(screen.names)),
      ("sheets", .string(sheets.joined(separator: " "))),
      ("answers", plain(answers)),
      ("faults", plain(screen.faults)),
      ("closedCount", plain(screen.stepper.closedCount)),
      ("carriers", plain(screen.shown.map { "\($0.carrier)" })),
      ("anchors", plain(anchors)),
      ("tab", .string(host.selectedTab.rawValue)),
      ("selectionVersion", plain(host.selectionVersion)),
      ("columns", plain(columns.map(paths))),
      ("animated", .bool(stack.isAnimated)),
      ("reselects", plain(host.reselectCount)),
    ])
  }

  func present(_ sheet: SheetDestination) {
    let caller = Navgen.Navigator.Caller { result in
      guard Navgen.Alert.of(sheet) != nil else { return }
      let button = result.map { plain(Mirror(reflecting: $0).children.first!.value).text! }
      self.answers.append(button ?? "nil")
    }
    router.present(sheet, for: caller, animated: true)
  }

  /// By its title, as a user would find it. The first, if the alert has no such button.
  func button(_ title: String) -> Int {
    let buttons = screen.shown.last.flatMap { Navgen.Alert.of($0.presented.sheet) }?.buttons
    return buttons?.firstIndex { $0.title.hasPrefix(title) } ?? 0
  }

  func id(_ source: String) -> UUID {
    let id = sources[source] ?? UUID()
    sources[source] = id
    return id
  }

  func text(of sheet: SheetDestination) -> JSON {
    let alert = Navgen.Alert.of(sheet)!
    let buttons = alert.buttons.map { $0.title + ($0.role.map { " (\($0))" } ?? "") }
    return plain([alert.title, alert.isTitleStated, alert.message as Any, buttons] as [Any])
  }

  /// With a source, with none, and with reduced motion.
  func motions(of sheet: SheetDestination) -> JSON {
    let motions = [(true, false), (false, false), (true, true)].map {
      Navgen.SheetLook.of(sheet).cardMotion(hasSource: $0, reducesMotion: $1)
    }
    return .string(motions.map { "\($0)" }.joined(separator: " "))
  }
}
