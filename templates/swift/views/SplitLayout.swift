import SwiftUI

extension Navgen {
  struct TabLayout: View {
    let screens: Screens
    @SwiftUI.State private var ownVisibility = SwiftUI.NavigationSplitViewVisibility.all

    var body: some View {
      let tab = screens.state.selectedTab
      let visibility = screens.options.columnVisibility
      if screens.state.stack(of: tab).isInColumns {
        SwiftUI.NavigationSplitView(columnVisibility: visibility ?? $ownVisibility) {
          sidebar
        } content: {
          column(.list, of: tab)
        } detail: {
          column(.detail, of: tab)
        }
      } else if let visibility {
        SwiftUI.NavigationSplitView(columnVisibility: visibility) {
          sidebar
        } detail: {
          column(.whole, of: tab)
        }
      } else {
        SwiftUI.NavigationSplitView {
          sidebar
        } detail: {
          column(.whole, of: tab)
        }
      }
    }

    private func column(_ part: StackColumn.Part, of tab: AppTab) -> some View {
      StackColumn(screens: screens, tab: tab, part: part).id(tab)
    }

    @ViewBuilder private var sidebar: some View {
      @SwiftUI.Bindable var state = screens.state
      SwiftUI.List(selection: $state.sidebarSelection) {
        ForEach(TabGroup.all) { group in
          let tabs = group.tabs.filter { !screens.isHidden($0) }
          if let title = group.title, !tabs.isEmpty {
            SwiftUI.Section(title) { rows(of: tabs) }
          } else {
            rows(of: tabs)
          }
        }
      }
    }

    private func rows(of tabs: [AppTab]) -> some View {
      ForEach(tabs, id: \.self) { tab in
        TabLabel(tab: tab)
          .badge(screens.badge(of: tab))
          .contextMenu { screens.options.tabMenu(tab) }
          .tag(tab)
      }
    }
  }
}
