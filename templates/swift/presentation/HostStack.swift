import Observation

extension Navgen {
  /// One tab's or sheet's part of the state, for one `NavigationStack` to observe and bind to.
  @MainActor @Observable
  package final class HostStack {
    typealias Instant = _Concurrency.ContinuousClock.Instant

    enum Owner {
      case tab(AppTab)
      case sheet(key: Int)
    }

    /// A link to the top route within this time of its push is the second half of a double tap.
    private static let doubleTapTime = Swift.Duration.seconds(1)

    /// False for a tab that is not selected.
    package private(set) var isShown = true
    /// Whether it is drawn as a list beside its detail.
    package private(set) var isInColumns = false
    /// False if the route that last came or went has `transition: none`.
    @ObservationIgnored
    package private(set) var isAnimated = true

    // Observed by hand, since from Swift 6.2 the macro does not report the write of an equal value.
    @ObservationIgnored private var rootRoute: Route?
    @ObservationIgnored private var routes: [Route] = []

    private let owner: Owner
    @ObservationIgnored private weak var router: Router?
    @ObservationIgnored private var lastLinkPush: Instant?
    @ObservationIgnored private var isWide = false

    init(_ owner: Owner, router: Router?) {
      self.owner = owner
      self.router = router
    }

    convenience init(_ presented: PresentedSheet, router: Router?) {
      self.init(.sheet(key: presented.key), router: router)
      routes = presented.stack
    }

    package var root: Route? {
      access(keyPath: \.root)
      return rootRoute
    }

    /// For a binding.
    package var path: [Route] {
      get {
        access(keyPath: \.path)
        return routes
      }
      set { didSetPath(newValue, at: .now) }
    }

    /// For the list column's binding.
    package var listPath: [Route] {
      get { Columns(path).list }
      set { didSetListPath(newValue, at: .now) }
    }

    /// Nil for the app's own root.
    package var listTop: Route? { listPath.last ?? root }

    package var detailRoot: Route? { Columns(path).detail.first }

    /// For the detail column's binding.
    package var detailPath: [Route] {
      get { Array(Columns(path).detail.dropFirst()) }
      set { didSetDetailPath(newValue, at: .now) }
    }

    // SwiftUI clears the path of a stack that it takes off the screen. So these three ignore a
    // tab that is not selected, and the layout that is not in use.

    func didSetPath(_ path: [Route], at time: Instant) {
      if isShown, !isInColumns { move(to: path, at: time) }
    }

    func didSetDetailPath(_ path: [Route], at time: Instant) {
      guard isShown, isInColumns else { return }
      let columns = Columns(routes)
      move(to: columns.list + Array(columns.detail.prefix(1)) + path, at: time)
    }

    /// A link in the list takes the place of the detail, and Back there closes it.
    func didSetListPath(_ path: [Route], at time: Instant) {
      let list = Columns(routes).list
      guard isShown, isInColumns, path != list, let router else { return }
      guard let route = Self.linked(from: list, to: path) else { return move(to: path, at: time) }
      let isActive = router.unobserved.latest.state.activeLayer == nil
      if isActive, !isDoubleTap(on: route, above: list, at: time) {
        router.change(true) { $0.showDetail(route) }
      }
      // The list column must be told to take back a detail route, or one that was refused.
      if Columns(routes).list != path { withMutation(keyPath: \.path) {} }
    }

    func popToRoot() {
      move(to: [], at: .now)
    }

    func setWide(_ isWide: Bool) {
      self.isWide = isWide
      updateColumns()
    }

    private func updateColumns() {
      let hasColumns = isWide && Columns.areNeeded(root: rootRoute, routes: routes)
      if isInColumns != hasColumns { isInColumns = hasColumns }
    }

    private func move(to path: [Route], at time: Instant) {
      guard let router else { return }
      switch owner {
      case .tab:
        move(router, layer: nil, to: path, at: time)
      case .sheet(let key):
        guard let layer = router.unobserved.layer(ofKey: key) else { return }
        move(router, layer: layer, to: path, at: time)
      }
      // The router has not followed, and the stack must be told to take its path back.
      if routes != path { withMutation(keyPath: \.path) {} }
    }

    /// An equal route may hold other opaque values. A tab takes those when it is selected.
    func follow(root: Route?, routes: [Route], isShown: Bool) {
      func mayDiffer(_ route: Route?) -> Bool {
        guard isShown, let route else { return false }
        return NavgenTable.equalsLoosely(route.name)
      }
      if rootRoute != root || mayDiffer(root) {
        withMutation(keyPath: \.root) { rootRoute = root }
      }
      if self.routes != routes {
        let moved = self.routes.starts(with: routes) ? self.routes.last : routes.last
        isAnimated = moved.map { TransitionStyle.of(.route($0)) } != .instant
      }
      if self.routes != routes || routes.contains(where: { mayDiffer($0) }) {
        withMutation(keyPath: \.path) { self.routes = routes }
      }
      if self.isShown != isShown { self.isShown = isShown }
      updateColumns()
    }

    /// Back needs no guard. A `NavigationLink` does, like any other way in.
    private func move(
      _ router: Router, layer: Int?, to path: [Route], at time: Instant
    ) {
      if routes.starts(with: path) {
        if path != routes { lastLinkPush = nil }
        // SwiftUI's copy of an equal route may hold older opaque values.
        let kept = Array(routes.prefix(path.count))
        return router.change(true) { $0.state[layer: layer] = kept }
      }
      guard layer == router.unobserved.latest.state.activeLayer else { return }
      guard let route = Self.linked(from: routes, to: path) else { return router.setStack(path) }
      if !isDoubleTap(on: route, above: routes, at: time) { router.push(route) }
    }

    /// The route that a link has added. Both halves of a double tap may come in one report.
    private static func linked(from shown: [Route], to path: [Route]) -> Route? {
      let added = Set(path.dropFirst(shown.count))
      return path.starts(with: shown) && added.count == 1 ? added.first : nil
    }

    /// Notes the time of a first tap.
    private func isDoubleTap(on route: Route, above shown: [Route], at time: Instant) -> Bool {
      if route == shown.last, let lastLinkPush, time - lastLinkPush < Self.doubleTapTime {
        return true
      }
      lastLinkPush = time
      return false
    }
  }
}
