/// SwiftUI's sheets as the stepper must expect them: slow, one at a time, blocked by other modals,
/// and with reports that come late, twice or not at all. Alerts report neither coming nor going.
@MainActor
final class SimulatedScreen {
  enum Report {
    case appear(id: Int)
    case disappear(id: Int)
    /// The sheet's binding is set to nil.
    case dismiss(id: Int)
    /// `onDismiss`.
    case end(depth: Int)
    /// An alert's binding is set to false.
    case hide(id: Int)
    /// The action of an alert's button.
    case tap(id: Int, button: Int)
  }

  enum Fate: String {
    case lose
    case repeated = "repeat"
    case delay
  }

  let router: Router
  let host: Navgen.HostState
  var stepper: Navgen.SheetStepper
  /// Bottom to top, those that are leaving too.
  private(set) var shown: [Navgen.SheetLayer] = []
  /// What SwiftUI would have refused.
  private(set) var faults: [String] = []
  /// What becomes of the next reports, one for each.
  var fates: [Fate] = []
  /// While a modal that is not the host's is up, no sheet appears.
  private(set) var isBlocked = false
  /// The layers that could not appear. SwiftUI does not try them again.
  private var failed: Set<Int> = []
  /// The layers that the user has swiped away, or answered.
  private var swipedAway: Set<Int> = []
  /// The swipe that SwiftUI has not yet reported.
  private var swiped: (id: Int, depth: Int)?
  private var delayed: [Report] = []
  /// A stepper that has been misled cannot be blamed for a step at the wrong time.
  private var hasMisled = false

  init(_ router: Router, hasCovers: Bool) {
    self.router = router
    host = .of(router)
    stepper = Navgen.SheetStepper(hasCovers: hasCovers)
  }

  var names: String { shown.map { name(of: .sheet($0.presented.sheet)) }.joined(separator: " ") }

  /// As the host does after each change of the router.
  func update() {
    stepper.setWanted(host.sheets)
    inspect()
  }

  /// Ends one animation. False if there is none.
  @discardableResult
  func tick() -> Bool {
    let firstUnwanted = shown.indices.first { stepper.layer(at: $0)?.id != shown[$0].id }
    if let depth = firstUnwanted {
      let gone = shown[depth]
      // Those above go with it, and say nothing.
      shown.removeLast(shown.count - depth)
      if !gone.look.isAlert { send(.disappear(id: gone.id)) }
    } else if swiped == nil, let next = stepper.layer(at: shown.count), canTry(next) {
      if isBlocked {
        failed.insert(next.id)
      } else {
        shown.append(next)
        if !next.look.isAlert { send(.appear(id: next.id)) }
      }
    } else {
      return false
    }
    inspect()
    return true
  }

  func swipe(disappearingFirst: Bool) {
    guard swiped == nil, !isBlocked, let top = shown.last, !stepper.isHeld(top), !top.look.isAlert
    else { return }
    swiped = (top.id, shown.count - 1)
    if disappearingFirst { takeSwipedAway() }
  }

  func reportSwipe() {
    guard let (id, depth) = swiped else { return }
    send(.dismiss(id: id))
    takeSwipedAway()
    swiped = nil
    send(.end(depth: depth))
  }

  /// Closes the alert on top, with a button or with a tap outside. It still takes a tick to leave.
  func answer(button: Int?, hidingFirst: Bool) {
    guard let top = shown.last, top.look.isAlert, swipedAway.insert(top.id).inserted else { return }
    let tap = button.map { [Report.tap(id: top.id, button: $0)] } ?? []
    for report in hidingFirst ? [.hide(id: top.id)] + tap : tap + [.hide(id: top.id)] {
      send(report)
    }
  }

  /// A full-screen modal also hides the sheet beneath it.
  func block(fullScreen: Bool) {
    isBlocked = true
    if fullScreen, let top = shown.last { send(.disappear(id: top.id)) }
  }

  func unblock() {
    isBlocked = false
    if let top = shown.last { send(.appear(id: top.id)) }
  }

  /// Lets the time pass for which the host waits, if it is waiting. Animations take less.
  @discardableResult
  func wait() -> Bool {
    while tick() {}
    guard let awaited = stepper.awaited else { return false }
    close(stepper.didTimeOut(awaited))
    inspect()
    return true
  }

  func deliverDelayed() {
    while !delayed.isEmpty { deliver(delayed.removeFirst()) }
  }

  /// Goes on until nothing moves, or for two minutes.
  func settle() {
    reportSwipe()
    deliverDelayed()
    for _ in 0..<120 {
      guard wait() else { return }
      deliverDelayed()
    }
  }

  func deliver(_ report: Report) {
    switch report {
    case .appear(let id): stepper.didAppear(id)
    case .disappear(let id): stepper.didDisappear(id)
    case .dismiss(let id): close(stepper.didDismiss(id))
    case .end(let depth): close(stepper.didEndPresentation(at: depth))
    case .hide(let id): stepper.didHideAlert(id)
    case .tap(let id, let button): close(stepper.didAnswer(id), tapped: button)
    }
  }

  private func close(_ presented: PresentedSheet?, tapped: Int? = nil) {
    guard let presented else { return }
    host.didDismiss(presented, tapped: tapped)
    update()
  }

  private func send(_ report: Report) {
    guard !fates.isEmpty else { return deliver(report) }
    hasMisled = true
    switch fates.removeFirst() {
    case .lose:
      break
    case .repeated:
      deliver(report)
      deliver(report)
    case .delay:
      delayed.append(report)
    }
  }

  private func canTry(_ layer: Navgen.SheetLayer) -> Bool {
    !failed.contains(layer.id) && !swipedAway.contains(layer.id)
  }

  private func takeSwipedAway() {
    guard let id = swiped?.id, swipedAway.insert(id).inserted,
      let depth = shown.firstIndex(where: { $0.id == id })
    else { return }
    shown.removeLast(shown.count - depth)
    send(.disappear(id: id))
  }

  private func inspect() {
    if hasMisled { return }
    let asked = (0...8).compactMap(stepper.layer(at:)).map(\.id)
    let known = swipedAway.union(shown.map(\.id))
    let new = asked.filter { !known.contains($0) }
    if new.count > 1 { faults.append("two new sheets in one update") }
    if !new.isEmpty, shown.contains(where: { !asked.contains($0.id) }) {
      faults.append("a new sheet while another is leaving")
    }
  }
}
