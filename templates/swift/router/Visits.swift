// The calls that bring something new to the screen. Each asks the guards first.

extension Navgen.Navigator {
  func push(_ route: Route) {
    guard admitToStack([route], retry: { $0.push(route) }) else { return }
    state.activeStack.append(route)
    state.closeSheets(above: state.activeLayer)
  }

  func showDetail(_ route: Route) {
    guard admitToStack([route], retry: { $0.showDetail(route) }) else { return }
    let list = state.activeStack.prefix { !NavgenTable.isDetail($0.name) }
    forgetVisitIfReplaced { state.activeStack = list + [route] }
    state.closeSheets(above: state.activeLayer)
  }

  func replace(_ route: Route) {
    guard admitToStack([route], retry: { $0.replace(route) }) else { return }
    if state.activeStack.isEmpty { return push(route) }
    state.activeStack.removeLast()
    state.activeStack.append(route)
  }

  func setStack(_ routes: [Route]) {
    guard admitToStack(routes, retry: { $0.setStack(routes) }) else { return }
    forgetVisitIfReplaced { state.activeStack = routes }
  }

  func select(_ tab: AppTab) {
    guard tab != state.tab else { return }
    let root: [Destination] = state.roots[tab].map { [.route($0)] } ?? []
    guard admit(Visit(destinations: root) { $0.select(tab) }, changing: .tabs) else { return }
    state.tab = tab
    state.stacks[tab] = allowedPart(of: state[layer: nil])
  }

  func present(_ sheet: SheetDestination, for caller: Caller?) {
    let visit = Visit(destinations: [.sheet(sheet)], caller: caller) {
      $0.present(sheet, for: caller)
    }
    guard admit(visit, changing: .sheets) else { return }
    let key = add(sheet)
    caller?.key = key
  }

  func restore(_ whole: RouterState, keep: Navgen.Keep?) {
    var saved = whole
    if let keep { saved = Navgen.keptPart(of: whole) { keep($0) } }
    forgetVisitIfReplaced { enforce(saved) }
    // What was behind a wall when it was saved is not a visit that anyone made.
    if saved.isWalled { return }
    // The allowed part is in place. If there is more, this shows the fallback and remembers the rest.
    let visit = Visit(destinations: saved.shownDestinations) { [saved] in
      $0.restore(saved, keep: keep)
    }
    admit(visit, changing: .tabs)
  }

  func restoreOrHold(_ saved: RouterState, keep: Navgen.Keep? = nil) {
    if held == nil { restore(saved, keep: keep) } else { held?.saved = (saved, keep) }
  }

  func markReady() {
    guard let released = held else { return }
    held = nil
    recheck()
    if let saved = released.saved { restore(saved.state, keep: saved.keep) }
    if let link = released.link { open(link) }
  }

  private func admitToStack(
    _ routes: [Route], retry: @escaping @MainActor (Navgen.Navigator) -> Void
  ) -> Bool {
    let visit = Visit(destinations: routes.map(Destination.route), retry: retry)
    return admit(visit, changing: state.activeLayer == nil ? .tabs : .sheets)
  }

  /// Makes a change, and forgets the refused visit if another screen took its fallback's place.
  private func forgetVisitIfReplaced(by change: () -> Void) {
    let before = screenAtFallback
    change()
    if screenAtFallback != before { refused = nil }
  }
}
