import SwiftUI

extension Navgen {
  /// The manifest's layout, with what every layout needs around it.
  struct Tabs: View {
    let screens: Screens

    var body: some View {
      let (state, options) = (screens.state, screens.options)
      let hidden = Set(AppTab.allCases.filter { options.tab($0).isHidden })
      let layout = options.wrapTabView(SwiftUI.AnyView(TabLayout(screens: screens)))
      ZStack {
        if NavgenTable.hasColumns { WidthReader(state: state, layout: layout) } else { layout }
      }
      .onChange(of: hidden, initial: true) { state.leave(hiddenTabs: hidden) }
      .onChange(of: state.selectionVersion) { state.leave(hiddenTabs: hidden) }
      .onChange(of: state.reselectCount) { options.onReselect?(state.selectedTab) }
    }
  }

  /// Holds the layout back until the width is known, so that no view is made twice.
  struct WidthReader: View {
    let state: HostState
    let layout: SwiftUI.AnyView
    @SwiftUI.Environment(\.horizontalSizeClass) private var sizeClass
    @SwiftUI.Environment(\.scenePhase) private var scenePhase

    var body: some View {
      let isWide = sizeClass != .compact
      let isInBackground = scenePhase == .background
      ZStack {
        if state.isWide == nil { SwiftUI.Color.clear } else { layout }
      }
      .onChange(of: [isWide, isInBackground], initial: true) {
        state.didMeasure(isWide: isWide, isInBackground: isInBackground)
      }
    }
  }
}

extension Navgen.Screens {
  /// The selected tab stays until the router has left it, since a tab view must have its selection.
  func isHidden(_ tab: AppTab) -> Bool {
    options.tab(tab).isHidden && tab != state.selectedTab
  }

  func badge(of tab: AppTab) -> SwiftUI.Text? {
    options.tab(tab).badge.map { SwiftUI.Text(verbatim: $0) }
  }
}
