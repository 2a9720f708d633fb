extension Navgen.Navigator {
  /// Goes where a link leads. A visit that is refused is later retried in the way that is chosen here.
  func open(_ destination: Destination) {
    if let route = destination.route, NavgenTable.opensByPush(route.name), hasLeftStart {
      openByPush(route)
    } else {
      openAboveParents(destination)
    }
  }

  /// Whether the router is, or has been, anywhere but at its start. A login wall does not count.
  var hasLeftStart: Bool {
    if hadLeftStart { return true }
    var withoutWall = state
    if state.isWalled { withoutWall.sheets = [] }
    return withoutWall != start
  }

  /// At the start, this is no move of the user's, so a link still opens above its parents.
  func leaveHiddenTab(for tab: AppTab, hasShownTab: Bool) {
    let wasAtStart = !hasLeftStart
    if !hasShownTab, hasForeignStack { moveStack(to: tab) } else { select(tab) }
    if wasAtStart { start.tab = state.tab }
  }

  /// Whether the selected tab has routes and owns none, as after a link to a route that has no tab.
  private var hasForeignStack: Bool {
    let stack = state[layer: nil]
    return !stack.isEmpty && stack.allSatisfy { Destination.route($0).tab != state.tab }
  }

  /// Selects a tab, and takes the selected tab's stack along.
  private func moveStack(to tab: AppTab) {
    let stack = state[layer: nil]
    state[layer: nil] = []
    select(tab)
    state[layer: nil] += stack
    // The router would forget a refused link once its fallback has moved.
    refused?.visit.retry(self)
  }

  private func openByPush(_ route: Route) {
    let visit = Visit(destinations: [.route(route)]) { $0.openByPush(route) }
    // Unlike a push, a link waits for a login wall that has a stack.
    guard admit(visit, changing: .tabs) else { return }
    if state.activeStack.last != route { state.activeStack.append(route) }
    state.closeSheets(above: state.activeLayer)
  }

  private func openAboveParents(_ destination: Destination) {
    let next = stateBeneathSheet(opening: destination)
    var destinations = next.shownDestinations
    if destination.sheet != nil { destinations.append(destination) }
    let visit = Visit(destinations: destinations) { $0.openAboveParents(destination) }
    guard admit(visit, changing: .tabs) else { return }
    state = next
    refused = nil
    if let sheet = destination.sheet { add(sheet) }
  }

  /// The tabs as a link to the destination leaves them, with no sheet open.
  private func stateBeneathSheet(opening destination: Destination) -> RouterState {
    var next = state
    next.tab = destination.tab ?? state.tab
    next.sheets = []
    var routes = Navgen.parents(of: destination, root: next.roots[next.tab])
    if let route = destination.route { routes.append(route) }
    if routes.isEmpty {
      next[layer: nil] = allowedPart(of: next[layer: nil])
      return next
    }
    if next.roots[next.tab]?.name == routes[0].name { next.roots[next.tab] = routes.removeFirst() }
    next[layer: nil] = routes
    return next
  }
}
