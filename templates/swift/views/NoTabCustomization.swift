import SwiftUI

// The tabs of this app are not customizable.
@available(iOS 18, macOS 15, visionOS 2, *)
extension Navgen {
  @MainActor static func customizable(tabView: some View) -> some View {
    tabView
  }

  @MainActor static func customizable(_ content: some TabContent<AppTab>, tab: AppTab)
    -> some TabContent<AppTab>
  {
    content
  }

  @MainActor static func customizable(_ content: some TabContent<AppTab>, section: TabGroup)
    -> some TabContent<AppTab>
  {
    content
  }
}
