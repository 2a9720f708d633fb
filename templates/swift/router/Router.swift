import Foundation
import Observation

/// Tabs, stacks and sheets, with no UI. Each window or scene has its own.
///
/// Each call is one atomic change. The active stack is that of the top sheet with `stack: true`,
/// else the selected tab's. Guards and observers may make any call. A guard's call waits until the
/// call that asked the guard is complete.
@MainActor @Observable
public final class Router {
  /// The selected tab, the stacks and the sheets.
  public var state: RouterState { read(observedState, latest: unobserved.latest.state) }

  /// Where a refused visit was going, for as long as it is remembered.
  public var refused: Destination? {
    access(keyPath: \.refused)
    return read(unobserved.reportedRefused, latest: unobserved.latest.refused)
  }

  /// False from `ready: false` until `markReady`.
  public var isReady: Bool { read(observedIsReady, latest: unobserved.latest.isReady) }

  /// Whether the last change is to be shown with a transition.
  public var isAnimated: Bool { unobserved.isAnimated }

  private var observedState: RouterState
  private var observedIsReady: Bool

  let unobserved: Navgen.UnobservedState
  let navigator: Navgen.Navigator
  private let scheduler = Navgen.Scheduler()
  private let resumeQueue = Navgen.ResumeQueue()

  /// With `ready: false`, a restore and the last opened link are held until `markReady`.
  public init(guards: RouterGuards, ready: Bool = true) {
    navigator = Navgen.Navigator(guards: guards, isReady: ready)
    unobserved = Navgen.UnobservedState(latest: navigator.outcome)
    observedState = navigator.state
    observedIsReady = ready
  }

  /// Adds to the active stack, and closes the stackless sheets over it.
  public func push(_ route: Route, animated: Bool = true) {
    change(animated) { $0.push(route) }
  }

  /// Takes entries off the active stack. It stops at the root.
  public func pop(_ count: Int = 1, animated: Bool = true) {
    change(animated) { $0.state.activeStack = Array($0.state.activeStack.dropLast(max(count, 0))) }
  }

  /// Empties the active stack.
  public func popToRoot(animated: Bool = true) {
    pop(.max, animated: animated)
  }

  /// Goes back to the nearest entry that equals the route. False if there is none.
  @discardableResult
  public func popTo(_ route: Route, animated: Bool = true) -> Bool {
    popTo(animated) { $0 == route }
  }

  /// Goes back to the nearest entry of that name, whatever its params. False if there is none.
  @discardableResult @_disfavoredOverload
  public func popTo(_ name: RouteName, animated: Bool = true) -> Bool {
    popTo(animated) { $0.name == name }
  }

  /// Swaps the top entry of the active stack. On an empty stack it pushes.
  public func replace(_ route: Route, animated: Bool = true) {
    change(animated) { $0.replace(route) }
  }

  /// Swaps the whole active stack.
  public func setStack(_ routes: [Route], animated: Bool = true) {
    change(animated) { $0.setStack(routes) }
  }

  /// Switches tab, and keeps every stack and sheet.
  public func select(_ tab: AppTab, animated: Bool = true) {
    change(animated) { $0.select(tab) }
  }

  /// Puts a sheet on top, in place of an open alert. An alert, and a sheet with a `result`, also
  /// has a method of its own, to await.
  public func present(_ sheet: SheetDestination, animated: Bool = true) {
    change(animated) { $0.present(sheet, for: nil) }
  }

  /// Puts a sheet on top, and returns once it has gone, however that happens.
  public func presentAndWait(_ sheet: SheetDestination, animated: Bool = true) async {
    _ = await result(of: sheet, animated: animated)
  }

  /// Closes the top sheet.
  public func dismiss(animated: Bool = true) {
    change(animated) { $0.state.closeSheets(from: $0.state.sheets.count - 1) }
  }

  /// Closes every sheet.
  public func dismissAll(animated: Bool = true) {
    change(animated) { $0.state.closeSheets(from: 0) }
  }

  /// Closes the topmost sheet of that name, and those above it, with no result.
  public func finish(_ name: SheetName, animated: Bool = true) {
    finish(name, with: nil, animated: animated)
  }

  /// Shows a destination in its tab, above its parents, or pushes a route with `open: push`.
  public func open(_ destination: Destination, animated: Bool = true) {
    change(animated) { navigator in
      guard navigator.held == nil else {
        navigator.held?.link = destination
        return
      }
      self.unobserved.skipsStoredScene = true
      navigator.open(destination)
    }
  }

  /// Shows what a link leads to. False, and no change, if it does not match.
  @discardableResult
  public func open(_ link: String, animated: Bool = true) -> Bool {
    guard let destination = Navgen.read(link, prefixes: unobserved.prefixes) else { return false }
    open(destination, animated: animated)
    return true
  }

  /// Shows what a URL leads to. False, and no change, if it does not match.
  @discardableResult
  public func open(_ url: URL, animated: Bool = true) -> Bool {
    open(url.absoluteString, animated: animated)
  }

  /// Whether the destination's guards pass now.
  public func allows(_ destination: Destination) -> Bool {
    scheduler.ask { navigator.fallback(for: destination) == nil }
  }

  /// Asks the guards again: completes a remembered visit, and removes what is now refused.
  public func recheck(animated: Bool = true) {
    change(animated, isRecheck: true) { $0.recheck() }
  }

  /// The state as JSON text, to store.
  public func snapshot() -> String {
    state.snapshot
  }

  /// Goes to a snapshot. False, and no change, if it cannot be read.
  @discardableResult
  public func restore(_ snapshot: String, animated: Bool = true) -> Bool {
    navgenRestore(snapshot, animated: animated, keep: nil)
  }

  /// Applies the restore and then the link that `ready: false` has held.
  public func markReady(animated: Bool = true) {
    change(animated) { navigator in
      if navigator.held?.link != nil { self.unobserved.skipsStoredScene = true }
      navigator.markReady()
    }
  }

  func result(of sheet: SheetDestination, animated: Bool) async -> PresentedSheet.NavgenResult? {
    await resumeQueue.wait { resume in
      present(sheet, for: Navgen.Navigator.Caller(resume: resume), animated: animated)
    }
  }

  func present(_ sheet: SheetDestination, for caller: Navgen.Navigator.Caller, animated: Bool) {
    change(animated) { navigator in
      navigator.callers.append(caller)
      navigator.present(sheet, for: caller)
    }
  }

  func finish(_ name: SheetName, with result: PresentedSheet.NavgenResult?, animated: Bool) {
    change(animated) { $0.finish(name, with: result) }
  }

  func navgenRestore(_ snapshot: String, animated: Bool, keep: Navgen.Keep?) -> Bool {
    guard let saved = RouterState(snapshot: snapshot) else { return false }
    unobserved.skipsStoredScene = true
    change(animated) { $0.restoreOrHold(saved, keep: keep) }
    return true
  }

  /// Every call that may change the router goes through here.
  func change(
    _ animated: Bool, isRecheck: Bool = false,
    _ work: @escaping @MainActor (Navgen.Navigator) -> Void
  ) {
    let call = Navgen.Scheduler.Call(isRecheck: isRecheck) {
      work(self.navigator)
      return self.commit(animated: animated)
    }
    scheduler.submit(call)
  }

  /// Ends a call, and tells whether the state is now different.
  private func commit(animated: Bool) -> Bool {
    if navigator.screenAtFallback == nil { navigator.refused = nil }
    navigator.hadLeftStart = navigator.hasLeftStart
    navigator.resumeEndedCallers()
    let hasChanged = navigator.state != unobserved.latest.state
    // An equal state may hold other opaque values, which must not surface with a later call.
    if !hasChanged { navigator.state = unobserved.latest.state }
    let outcome = navigator.outcome
    unobserved.latest = outcome

    // Observation reports every write, even of an equal value.
    scheduler.notify { [self] in
      if observedIsReady != outcome.isReady { observedIsReady = outcome.isReady }
      if unobserved.reportedRefused == outcome.refused {
        unobserved.reportedRefused = outcome.refused
      } else {
        withMutation(keyPath: \.refused) { unobserved.reportedRefused = outcome.refused }
      }
      if hasChanged {
        unobserved.isAnimated = animated
        observedState = outcome.state
      }
      unobserved.hostState?.follow(outcome)
    }
    return hasChanged
  }

  /// A guard must see every earlier call, even one that observers have yet to be told of.
  private func read<Value>(_ observed: Value, latest: Value) -> Value {
    scheduler.isAskingGuards ? latest : observed
  }

  private func popTo(_ animated: Bool, where isTarget: @escaping (Route) -> Bool) -> Bool {
    let isOnStack = unobserved.latest.state.depth(where: isTarget) != nil
    change(animated) { navigator in
      // A guard's call has waited, so the stack may have changed.
      guard let depth = navigator.state.depth(where: isTarget) else { return }
      navigator.state.cutActiveStack(to: depth)
    }
    return isOnStack
  }
}

extension Router: Navgen.TakesPrefixes {}

extension Navgen.TakesPrefixes where Self == Router {
  /// Opens links with these prefixes in place of the manifest's.
  @MainActor @_disfavoredOverload
  public init(guards: RouterGuards, ready: Bool = true, prefixes: [String]) {
    self.init(guards: guards, ready: ready)
    let parsed = Navgen.Prefixes(prefixes)
    Swift.assert(parsed != nil, "Not all of \(prefixes) are link prefixes.")
    self.unobserved.prefixes = parsed ?? Navgen.Prefixes()
  }
}

extension Navgen {
  /// Is told the outcome of each call, as observers are.
  @MainActor
  protocol StateFollower: Swift.AnyObject {
    func follow(_ outcome: Navigator.Outcome)
  }

  /// What a router keeps that no view depends on.
  @MainActor
  final class UnobservedState {
    /// The outcome of the last call. The observed properties follow as observers are told.
    var latest: Navigator.Outcome
    /// The refused visit as observers know it. An equal one takes its place without a report.
    var reportedRefused: Destination?
    var isAnimated = true
    var prefixes = Prefixes.stated
    /// Set once a link or a restore has said where to be, which a stored scene must not undo.
    var skipsStoredScene = false
    /// Made when a host first asks for it.
    var hostState: (any StateFollower)?

    init(latest: Navigator.Outcome) {
      self.latest = latest
    }

    func layer(ofKey key: Int) -> Int? {
      latest.state.sheets.firstIndex { $0.key == key }
    }
  }
}
