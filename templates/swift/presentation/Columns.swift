extension Navgen {
  /// A stack, parted before its first `detail` route.
  struct Columns {
    /// What is above the tab's root in the list column.
    let list: [Route]
    /// The detail column's root, and what is above it.
    let detail: [Route]

    init(_ routes: [Route]) {
      list = Array(routes.prefix { !NavgenTable.isDetail($0.name) })
      detail = Array(routes.dropFirst(list.count))
    }

    /// A list keeps its columns under a route that is neither kind, and so its view's state.
    static func areNeeded(root: Route?, routes: [Route]) -> Bool {
      let isRootList = root.map { NavgenTable.isList($0.name) } ?? NavgenTable.isOwnRootList
      return isRootList
        || routes.contains { NavgenTable.isList($0.name) || NavgenTable.isDetail($0.name) }
    }
  }
}
