import Foundation
import Observation

/// Runs scripts as test/support/router/script.ts defines them.
@main @MainActor
final class RouterDriver {
  var answers: [String: JSON] = [:]
  var router: Router!
  var saved = ""
  var notified = 0
  var ended: [JSON.Member] = []
  var asked: [String] = []
  var made: [(id: String, returned: Bool?)] = []
  var reactions: [(step: JSON, id: String)] = []
  var waiting = 0

  static func main() async {
    await serve { script in
      let driver = RouterDriver()
      var observations: [JSON] = []
      for (index, step) in script.items.enumerated() {
        observations.append(await driver.observe(step, "\(index)"))
      }
      return .array(observations)
    }
  }

  func passes(_ guardName: String, _ visited: Destination) -> Bool {
    asked.append("\(guardName) \(name(of: visited)) \(outline)")
    react(as: guardName)
    guard let answer = answers[guardName] else { return true }
    guard case .array(let refused) = answer else { return answer.isTrue }
    return !refused.contains { destination(at: $0) == visited }
  }

  var outline: String {
    guard let router else { return "at the start" }
    let state = router.state
    let sizes = "\(state[layer: nil].count) \(state.sheets.count)"
    let refused = router.refused.map(name(of:)) ?? "none"
    return "\(state.tab.rawValue) \(sizes) \(refused) \(router.isReady)"
  }

  func observe(_ step: JSON, _ id: String) async -> JSON {
    notified = 0
    ended = []
    asked = []
    made = []
    var returned: Bool?
    if step["call"].text == "present" {
      await startAwaiting(step, id)
    } else {
      returned = perform(step, id)
    }
    // A caller that has been resumed reports on its next turn.
    while waiting > router.navigator.callers.count { await Task.yield() }
    return .object([
      ("state", plainState(router.state)),
      ("snapshot", .string(router.snapshot())),
      ("refused", place(of: router.refused)),
      ("notified", .number(Double(notified))),
      ("returned", returned.map(JSON.bool) ?? .null),
      ("ended", .object(ended)),
      ("asked", plain(asked)),
      ("made", .array(made.map(plainCall))),
    ])
  }

  func track() {
    withObservationTracking {
      _ = router.state
    } onChange: {
      MainActor.assumeIsolated {
        self.notified += 1
        self.track()
        self.react(as: nil)
      }
    }
  }

  /// Without a guard's name, it is the observer that reacts.
  func react(as name: String?) {
    let due = reactions.filter { $0.step["guard"].text == name }
    reactions.removeAll { $0.step["guard"].text == name && !$0.step["always"].isTrue }
    for (step, id) in due { performCalls(in: step, id) }
  }

  func performCalls(in outer: JSON, _ outerID: String) {
    for (index, step) in outer["calls"].items.enumerated() {
      let (id, position) = ("\(outerID).\(index)", made.count)
      made.append((id, nil))
      let returned = perform(step, id)
      made[position].returned = returned
    }
  }

  func perform(_ step: JSON, _ id: String) -> Bool? {
    for (name, answer) in step["answers"].members ?? [] { answers[name] = answer }
    let name = step["name"].text ?? ""
    var target: Destination { destination(at: step["destination"]) }
    switch step["call"].text! {
    case "start":
      router = Router(guards: guards, ready: step["ready"].isTrue)
      track()
    case "guards": break
    case "when": reactions.append((step, id))
    case "allows": return router.allows(target)
    case "push": router.push(target.route!)
    case "showDetail": router.showDetail(target.route!)
    case "replace": router.replace(target.route!)
    case "setStack": router.setStack(step["routes"].items.map { destination(at: $0).route! })
    case "pop":
      if let count = Int(step["count"].written) { router.pop(count) } else { router.pop() }
    case "popToRoot": router.popToRoot()
    case "popTo": return router.popTo(target.route!)
    case "popToName":
      return router.popTo(RouteName.allCases.first { NavgenTable.storedName(of: $0) == name }!)
    case "select": router.select(AppTab(rawValue: name)!)
    case "present": presentAtOnce(target.sheet!, id)
    case "dismiss": router.dismiss()
    case "dismissAll": router.dismissAll()
    case "finish":
      finish(SheetName.allCases.first { NavgenTable.storedName(of: $0) == name }!, step["result"])
    case "open": return router.open(step["text"].text!)
    case "openDestination": router.open(target)
    case "recheck": router.recheck()
    case "save": saved = router.snapshot()
    case "restore": return restore(step["text"].text!, keeping: step["keep"].isTrue)
    case "restoreSaved": _ = restore(saved, keeping: step["keep"].isTrue)
    case "markReady": router.markReady()
    case let call: fatalError("Unknown call \(call)")
    }
    return nil
  }

  func restore(_ text: String, keeping: Bool) -> Bool {
    keeping ? router.restore(text) { self.passes("keep", $0) } : router.restore(text)
  }

  func startAwaiting(_ step: JSON, _ id: String) async {
    var hasStarted = false
    Task {
      hasStarted = true
      waiting += 1
      end(id, with: await present(destination(at: step["destination"]).sheet!))
      performCalls(in: step, id)
    }
    while !hasStarted { await Task.yield() }
  }

  /// Guards and observers cannot await, so this hears of the result as the awaiting methods do.
  func presentAtOnce(_ sheet: SheetDestination, _ id: String) {
    waiting += 1
    let caller = Navgen.Navigator.Caller { finished in
      let sheet = Mirror(reflecting: finished as Any).children.first?.value
      self.end(id, with: sheet.map { Mirror(reflecting: $0).children.first!.value })
    }
    router.present(sheet, for: caller, animated: true)
  }

  func end(_ id: String, with result: Any?) {
    ended.append((id, result.map(plain) ?? .null))
    waiting -= 1
  }

  func plainCall(id: String, returned: Bool?) -> JSON {
    .object([("id", .string(id)), ("returned", returned.map(JSON.bool) ?? .null)])
  }

  func plainState(_ state: RouterState) -> JSON {
    func stack(_ routes: [Route]) -> JSON { .array(routes.map { place(of: .route($0)) }) }
    let sheets = state.sheets.map { open -> JSON in
      let members: [JSON.Member] = [
        ("key", .number(Double(open.key))), ("sheet", place(of: .sheet(open.sheet))),
        ("stack", stack(open.stack)), ("wall", .bool(true)),
      ]
      return .object(open.isWall ? members : members.dropLast())
    }
    return .object([
      ("tab", .string(state.tab.rawValue)),
      ("roots", .object(state.roots.map { ($0.rawValue, place(of: .route($1))) })),
      ("stacks", .object(state.stacks.map { ($0.rawValue, stack($1)) })),
      ("sheets", .array(sheets)),
    ])
  }
}

func decoded<Value: Decodable>(_ json: JSON) -> Value? {
  try! JSONDecoder().decode(Value?.self, from: Data(json.written.utf8))
}
