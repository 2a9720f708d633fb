import SwiftUI

extension Navgen {
  /// A tab's stack, in one column or in two.
  struct TabStack: View {
    let screens: Screens
    let tab: AppTab
    @SwiftUI.State private var ownVisibility = SwiftUI.NavigationSplitViewVisibility.all

    var body: some View {
      if screens.state.stack(of: tab).isInColumns {
        SwiftUI.NavigationSplitView(
          columnVisibility: screens.options.columnVisibility ?? $ownVisibility
        ) {
          StackColumn(screens: screens, tab: tab, part: .list)
        } detail: {
          StackColumn(screens: screens, tab: tab, part: .detail)
        }
        .navigationSplitViewStyle(.balanced)
      } else {
        StackColumn(screens: screens, tab: tab, part: .whole)
      }
    }
  }

  /// One `NavigationStack` of a tab.
  struct StackColumn: View {
    enum Part { case whole, list, detail }

    private let screens: Screens
    private let tab: AppTab
    private let part: Part
    @SwiftUI.Bindable private var stack: HostStack
    /// A split view clears the path of a new detail column, so earlier paths are ignored.
    @SwiftUI.State private var hasAppeared = false

    init(screens: Screens, tab: AppTab, part: Part) {
      self.screens = screens
      self.tab = tab
      self.part = part
      self.stack = screens.state.stack(of: tab)
    }

    var body: some View {
      switch part {
      case .whole: wrapped(column($stack.path, root: root))
      case .list: wrapped(column($stack.listPath, root: root))
      case .detail: column($stack.detailPath, root: detailRoot)
      }
    }

    private func column(_ path: Binding<[Route]>, root: some View) -> some View {
      screens.stack(hasAppeared ? path : .constant(path.wrappedValue), of: stack, root: root)
        .onAppear { hasAppeared = true }
    }

    private func wrapped(_ column: some View) -> SwiftUI.AnyView {
      screens.options.wrapTab(tab, SwiftUI.AnyView(column))
    }

    /// A tab view may build a tab ahead of its turn, so a refused root is not drawn at all.
    private var root: some View {
      ZStack {
        if let root = stack.root {
          if mayDraw(root) { screens.view(of: .route(root)) }
        } else {
          screens.ownRoot
        }
      }
    }

    private var detailRoot: some View {
      ZStack {
        if let route = stack.detailRoot {
          if mayDraw(route) { screens.view(of: .route(route)).id(route) }
        } else {
          screens.options.detailPlaceholder(stack.listTop)
        }
      }
    }

    private func mayDraw(_ route: Route) -> Bool {
      stack.isShown || screens.router.allows(.route(route))
    }
  }
}
