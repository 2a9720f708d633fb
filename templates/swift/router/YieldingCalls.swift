extension Navgen {
  /// Holds calls that give way to an app's own of the same name, as a protocol extension's do.
  public protocol YieldingCalls {}
}

extension Router: Navgen.YieldingCalls {}

extension Navgen.YieldingCalls where Self == Router {
  /// Cuts the active stack at its first detail route, and pushes.
  @MainActor @_disfavoredOverload
  public func showDetail(_ route: Route, animated: Bool = true) {
    self.change(animated) { $0.showDetail(route) }
  }

  /// Goes to a snapshot, and asks `keep` about each of its destinations. One that is not kept goes,
  /// with all that is above it. False, and no change, if the snapshot cannot be read.
  @MainActor @discardableResult @_disfavoredOverload
  public func restore(
    _ snapshot: String, animated: Bool = true, keep: @escaping @MainActor (Destination) -> Bool
  ) -> Bool {
    self.navgenRestore(snapshot, animated: animated, keep: keep)
  }
}
