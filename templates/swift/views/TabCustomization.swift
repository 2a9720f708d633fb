import SwiftUI

@available(iOS 18, macOS 15, visionOS 2, *)
extension Navgen {
  /// Lets users reorder and hide tabs, and stores that for all of the app's windows.
  @MainActor static func customizable(tabView: some View) -> some View {
    tabView.modifier(StoredCustomization())
  }

  @MainActor static func customizable(_ content: some TabContent<AppTab>, tab: AppTab)
    -> some TabContent<AppTab>
  {
    #if os(macOS)
      content.customizationID("tab.\(tab.rawValue)")
    #else
      content
        .customizationID("tab.\(tab.rawValue)")
        .customizationBehavior(
          NavgenTable.fixedTabs.contains(tab) ? .disabled : .automatic, for: .sidebar, .tabBar)
    #endif
  }

  /// A section goes by its first tab, since its title changes with the language.
  @MainActor @TabContentBuilder<AppTab>
  static func customizable(_ content: some TabContent<AppTab>, section: TabGroup)
    -> some TabContent<AppTab>
  {
    if isReorderable(section) {
      content.customizationID("section.\(section.id.rawValue)")
    } else {
      content
    }
  }

  /// A Mac only reorders the tabs of a section, and there one tab opts out with all the others.
  private static func isReorderable(_ section: TabGroup) -> Bool {
    #if os(macOS)
      !section.tabs.contains { NavgenTable.fixedTabs.contains($0) }
    #else
      true
    #endif
  }

  private struct StoredCustomization: ViewModifier {
    @SwiftUI.AppStorage("Navgen.tabs") private var customization = SwiftUI.TabViewCustomization()

    func body(content: Self.Content) -> some View {
      content.tabViewCustomization($customization)
    }
  }
}
