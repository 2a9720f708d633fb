extension Navgen {
  /// The state machine. One call on a router may take many steps here, and shows only their sum.
  @MainActor
  final class Navigator {
    /// One awaited `present`.
    final class Caller {
      let resume: @MainActor (PresentedSheet.NavgenResult?) -> Void
      /// The key of its presentation. Nil while a guard refuses the sheet.
      var key: Int?
      var result: PresentedSheet.NavgenResult?

      init(resume: @escaping @MainActor (PresentedSheet.NavgenResult?) -> Void) {
        self.resume = resume
      }
    }

    /// What `ready: false` holds back until `markReady`.
    struct Held {
      var saved: (state: RouterState, keep: Keep?)?
      var link: Destination?
    }

    /// What an app can read from its router between two calls.
    struct Outcome {
      let state: RouterState
      let refused: Destination?
      let isReady: Bool
    }

    let guards: RouterGuards
    var state = Navigator.startingState
    /// Where the router starts. A host that hides the first tab moves it.
    var start = Navigator.startingState
    /// Whether an earlier call has left the router anywhere but at its start.
    var hadLeftStart = false
    var callers: [Caller] = []
    var refused: RefusedVisit?
    /// Nil once the router is ready.
    var held: Held?
    private var lastKey = 0

    init(guards: RouterGuards, isReady: Bool) {
      self.guards = guards
      held = isReady ? nil : Held()
      enforce(state)
    }

    /// The first tab, with every root as the manifest has it and nothing above.
    static var startingState: RouterState {
      var state = RouterState(tab: .navgenStart)
      for tab in AppTab.allCases {
        state.roots[tab] = tab.startingRoot
        state.stacks[tab] = []
      }
      return state
    }

    var outcome: Outcome {
      Outcome(state: state, refused: refused?.visit.destinations.last, isReady: held == nil)
    }

    func newKey() -> Int {
      lastKey += 1
      return lastKey
    }

    /// Puts a sheet on top unless it is there already, and gives its key.
    @discardableResult
    func add(_ sheet: SheetDestination) -> Int {
      // An alert is always the top sheet, so it makes way for any other.
      if let top = state.sheets.last?.sheet, NavgenTable.isAlert(top.name), top != sheet {
        state.sheets.removeLast()
      }
      if let top = state.sheets.last, top.sheet == sheet { return top.key }
      closeGroup(of: sheet)
      let key = newKey()
      state.sheets.append(PresentedSheet(key: key, sheet: sheet))
      return key
    }

    func finish(_ name: SheetName, with result: PresentedSheet.NavgenResult?) {
      let index = state.sheets.lastIndex { !$0.isWall && $0.sheet.name == name }
      guard let index else { return }
      for caller in callers where caller.key == state.sheets[index].key {
        caller.result = result
      }
      state.closeSheets(from: index)
    }

    /// Resumes the callers whose sheet is neither open nor remembered.
    func resumeEndedCallers() {
      let all = callers
      callers = []
      for caller in all {
        let isOpen = state.sheets.contains { $0.key == caller.key }
        if isOpen || caller === refused?.visit.caller {
          callers.append(caller)
        } else {
          caller.resume(caller.result)
        }
      }
    }

    /// Closes the open sheet of the same group, and those above it.
    private func closeGroup(of sheet: SheetDestination) {
      guard NavgenTable.group(of: sheet.name) != nil else { return }
      // The sheets of one group have one id.
      let index = state.sheets.firstIndex { !$0.isWall && $0.sheet.id == sheet.id }
      if let index { state.closeSheets(from: index) }
    }
  }
}
