import SwiftUI

extension Navgen {
  struct TabLayout: View {
    let screens: Screens

    var body: some View {
      @SwiftUI.Bindable var state = screens.state
      if #available(iOS 18, macOS 15, visionOS 2, *) {
        AdaptableTabs(screens: screens, selection: $state.tabSelection)
      } else {
        SwiftUI.TabView(selection: $state.tabSelection) {
          ForEach(AppTab.allCases.filter { !screens.isHidden($0) }, id: \.self) { tab in
            TabStack(screens: screens, tab: tab)
              .tabItem { TabLabel(tab: tab) }
              .badge(screens.badge(of: tab))
              .tag(tab)
          }
        }
      }
    }
  }

  @available(iOS 18, macOS 15, visionOS 2, *)
  struct AdaptableTabs: View {
    let screens: Screens
    let selection: Binding<AppTab>

    var body: some View {
      if NavgenTable.hasSidebar {
        let tabView = SwiftUI.TabView(selection: selection) {
          ForEach(TabGroup.all) { group in content(of: group) }
        }
        customizable(tabView: tabView.tabViewStyle(.sidebarAdaptable))
      } else {
        SwiftUI.TabView(selection: selection) { content(of: AppTab.allCases) }
      }
    }

    @TabContentBuilder<AppTab>
    private func content(of group: TabGroup) -> some TabContent<AppTab> {
      if let title = group.title {
        customizable(section(title, of: group.tabs), section: group)
      } else {
        content(of: group.tabs)
      }
    }

    private func section(_ title: String, of tabs: [AppTab]) -> some TabContent<AppTab> {
      TabSection(title) { content(of: tabs) }.hidden(tabs.allSatisfy { screens.isHidden($0) })
    }

    private func content(of tabs: [AppTab]) -> some TabContent<AppTab> {
      ForEach(tabs, id: \.self) { tab in customizable(content(of: tab), tab: tab) }
    }

    private func content(of tab: AppTab) -> some TabContent<AppTab> {
      SwiftUI.Tab(value: tab, role: NavgenTable.searchTabs.contains(tab) ? .search : nil) {
        TabStack(screens: screens, tab: tab)
      } label: {
        TabLabel(tab: tab)
      }
      .badge(screens.badge(of: tab))
      .contextMenu { screens.options.tabMenu(tab) }
      .hidden(screens.isHidden(tab))
    }
  }
}
