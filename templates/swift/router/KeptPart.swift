extension Navgen {
  /// Whether a saved destination is to be shown again.
  package typealias Keep = @MainActor (Destination) -> Bool

  /// A state without the destinations that are not kept, and without all that is above them. A
  /// root that is not kept loses its params.
  static func keptPart(of state: RouterState, keep: (Destination) -> Bool) -> RouterState {
    var kept = state
    var isSelectedTabWhole = true
    for tab in AppTab.allCases {
      let stack = state.stacks[tab] ?? []
      let isRootKept = state.roots[tab].map { keep(.route($0)) } ?? true
      let entries = isRootKept ? keptEntries(of: stack, keep: keep) : []
      if !isRootKept { kept.roots[tab] = tab.startingRoot }
      kept.stacks[tab] = entries
      if tab == state.tab { isSelectedTabWhole = isRootKept && entries.count == stack.count }
    }
    // A login wall stands in place of the tabs, and not on them.
    let keepsSheets = isSelectedTabWhole || state.isWalled
    kept.sheets = keepsSheets ? keptSheets(of: state.sheets, keep: keep) : []
    return kept
  }

  /// Ends before each alert, and each destination with `restore: false`.
  static func savedPart(of state: RouterState) -> RouterState {
    keptPart(of: state) { destination in
      switch destination {
      case .route(let route): NavgenTable.isSaved(route: route.name)
      case .sheet(let sheet): NavgenTable.isSaved(sheet: sheet.name)
      }
    }
  }

  private static func keptSheets(of sheets: [PresentedSheet], keep: (Destination) -> Bool)
    -> [PresentedSheet]
  {
    var kept: [PresentedSheet] = []
    for open in sheets {
      let isKept = keep(.sheet(open.sheet))
      var next = open
      next.stack = isKept ? keptEntries(of: open.stack, keep: keep) : []
      // Only the guards lift a login wall.
      if isKept || open.isWall { kept.append(next) }
      if !isKept || next.stack.count < open.stack.count { break }
    }
    return kept
  }

  private static func keptEntries(of stack: [Route], keep: (Destination) -> Bool) -> [Route] {
    Array(stack.prefix { keep(.route($0)) })
  }
}
