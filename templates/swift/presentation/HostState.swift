import Foundation
import Observation

extension Navgen {
  /// A router's state in parts that views observe one by one, so that a push redraws one stack.
  /// It also takes SwiftUI's reports of what the user did, which may come late.
  @MainActor @Observable
  package final class HostState: StateFollower {
    package private(set) var selectedTab = AppTab.navgenStart
    /// Changes with `selectedTab`, even where that goes and comes back between two updates.
    package private(set) var selectionVersion = 0
    package private(set) var isWalled = false
    /// Changes with `sheets`, even where those stay equal and hold other opaque values.
    package private(set) var sheetsVersion = 0
    /// Counts the taps on the selected tab at its root.
    package private(set) var reselectCount = 0
    /// Whether the window has room for a list beside its detail. Nil until it is measured.
    package private(set) var isWide: Bool?
    package let zoomSources = ZoomSources()
    private var showsSidebar = false

    @ObservationIgnored private var hasShownTab = false
    @ObservationIgnored private var followed: RouterState?
    @ObservationIgnored private var visibleSheets: [PresentedSheet] = []
    /// A router owns its host's state.
    @ObservationIgnored private weak var router: Router?
    @ObservationIgnored private var tabs: [AppTab: HostStack] = [:]
    @ObservationIgnored private var stacksBySheetKey: [Int: HostStack] = [:]

    package static func of(_ router: Router) -> HostState {
      if let existing = router.unobserved.hostState as? HostState { return existing }
      let state = HostState(router)
      router.unobserved.hostState = state
      return state
    }

    private init(_ router: Router) {
      self.router = router
      for tab in AppTab.allCases { tabs[tab] = HostStack(.tab(tab), router: router) }
      follow(router.unobserved.latest)
    }

    /// The sheets to show.
    package var sheets: [PresentedSheet] {
      access(keyPath: \.sheetsVersion)
      return visibleSheets
    }

    /// For a binding. A tap on the selected tab goes back to its root.
    package var tabSelection: AppTab {
      get { selectedTab }
      set {
        guard newValue != selectedTab else { return didTapSelectedTab() }
        router?.select(newValue)
        // A guard has refused, and the tab view must be told to take its selection back.
        if selectedTab != newValue { withMutation(keyPath: \.selectedTab) {} }
      }
    }

    /// For a binding. Where a split view is one column, Back clears it to show the sidebar.
    package var sidebarSelection: AppTab? {
      get { showsSidebar ? nil : selectedTab }
      set {
        if let newValue { tabSelection = newValue }
        showsSidebar = newValue == nil
      }
    }

    /// Moves from a hidden tab to the first visible one that the guards allow, if there is one.
    package func leave(hiddenTabs: Set<AppTab>) {
      defer { hasShownTab = true }
      guard let router, hiddenTabs.contains(selectedTab) else { return }
      let roots = router.unobserved.latest.state.roots
      let first = AppTab.allCases.first { tab in
        !hiddenTabs.contains(tab) && roots[tab].map { router.allows(.route($0)) } != false
      }
      guard let first else { return }
      router.change(false) { [hasShownTab] in
        $0.leaveHiddenTab(for: first, hasShownTab: hasShownTab)
      }
    }

    /// In the background, iOS tries out other sizes for the app switcher's pictures.
    package func didMeasure(isWide: Bool, isInBackground: Bool) {
      guard self.isWide != isWide, self.isWide == nil || !isInBackground else { return }
      self.isWide = isWide
      for stack in tabs.values { stack.setWide(isWide) }
    }

    package func stack(of tab: AppTab) -> HostStack {
      tabs[tab] ?? HostStack(.tab(tab), router: nil)
    }

    /// A sheet that is leaving keeps the stack that it had.
    package func stack(of presented: PresentedSheet) -> HostStack {
      stacksBySheetKey[presented.key] ?? HostStack(presented, router: nil)
    }

    /// `tapped` is the index of an alert's button.
    package func didDismiss(_ presented: PresentedSheet, tapped: Int?) {
      guard let layer = router?.unobserved.layer(ofKey: presented.key) else { return }
      let name = presented.sheet.name
      if let button = Alert.answer(to: presented.sheet, tapped: tapped) {
        router?.change(true) { $0.finish(name, with: NavgenTable.result(of: name, button: button)) }
      } else {
        router?.change(true) { $0.state.closeSheets(from: layer) }
      }
    }

    /// Opens a link that the system has handed to the scene.
    package func didReceive(_ url: URL, onUnmatched: (@MainActor (URL) -> Void)?) {
      if router?.open(url) == false { onUnmatched?(url) }
    }

    /// Restores a scene's stored state, unless a link or the app got there first.
    package func restoreScene(_ snapshot: String, keep: (@MainActor (Destination) -> Bool)?) {
      guard let router, !router.unobserved.skipsStoredScene else { return }
      router.unobserved.skipsStoredScene = true
      guard var saved = RouterState(snapshot: snapshot) else { return }
      // Whoever awaited such a sheet is gone, so its answer would reach nobody.
      let firstOrphan = saved.sheets.firstIndex {
        !$0.isWall && NavgenTable.needsCaller($0.sheet.name)
      }
      if let firstOrphan { saved.closeSheets(from: firstOrphan) }
      router.change(false) { [saved] in $0.restoreOrHold(saved, keep: keep) }
    }

    /// Observation reports every write, even of an equal value.
    func follow(_ outcome: Navigator.Outcome) {
      let state = outcome.state
      let hasChanged = state != followed
      followed = state
      if hasChanged { followStacks(of: state) }

      // Until the guards can answer, a login wall would only flash.
      let visible = outcome.isReady || !state.isWalled ? state.sheets : []
      let mayDiffer = hasChanged && visible.contains { NavgenTable.equalsLoosely($0.sheet.name) }
      if visibleSheets != visible || mayDiffer {
        visibleSheets = visible
        sheetsVersion += 1
      }
    }

    private func didTapSelectedTab() {
      let stack = stack(of: selectedTab)
      // From a sidebar that fills the window, the tap is the way back in.
      if stack.path.isEmpty, !showsSidebar { reselectCount += 1 }
      stack.popToRoot()
    }

    private func followStacks(of state: RouterState) {
      if showsSidebar { showsSidebar = false }
      if selectedTab != state.tab {
        selectedTab = state.tab
        selectionVersion += 1
      }
      if isWalled != state.isWalled { isWalled = state.isWalled }
      for (tab, stack) in tabs {
        let routes = state.stacks[tab] ?? []
        stack.follow(root: state.roots[tab], routes: routes, isShown: tab == state.tab)
      }

      var stacks: [Int: HostStack] = [:]
      for presented in state.sheets {
        let stack = stacksBySheetKey[presented.key] ?? HostStack(presented, router: router)
        stack.follow(root: nil, routes: presented.stack, isShown: true)
        stacks[presented.key] = stack
      }
      stacksBySheetKey = stacks
    }
  }
}
